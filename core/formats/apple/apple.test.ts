import { expect, test } from 'vitest';
import { readFile } from '../index.ts';
import { fileAt } from '../testing/files.ts';
import { lacks, run } from '../testing/programs.ts';

const strings = fileAt('de.lproj/Localizable.strings', 'strings', 'de');
const plurals = {
  files: '{who} has {n, plural, =0 {no files} one {# file} other {# files & {what}}}',
};

test('a strings file is read with its comments and escapes', async () => {
  const content =
    '/* Greets */\n"hi" = "Hallo %@,\n\\"\\U00e9\\" 5%%"; // Old\nplain = text;\n"same";';
  expect(await strings.entries(content)).toMatchObject([
    { name: 'hi', text: 'Hallo {0},\n"é" 5%', description: 'Greets', line: 2 },
    { name: 'plain', text: 'text', description: undefined },
    { name: 'same', text: 'same' },
  ]);
});

test('an edit keeps UTF-16, the other lines and the sizes of numbers', async () => {
  const content = (text: string) =>
    Buffer.from(`\uFEFF"a"="${text}";\r\n"b" = "\\U00e9";`, 'utf16le');
  const layout = content('%@ hat %lu');
  const file = fileAt('de.lproj/Localizable.strings', 'strings', 'de', {
    source: await strings.entries(layout),
  });
  expect((await file.write({ a: '{1} für {0}', b: 'é' }, layout)).bytes).toEqual(
    content('%2$lu für %1$@'),
  );
});

test.each([
  ['"a" = "b"\n"c" = "d";', ':1:10: This is not a valid strings file'],
  ['"a" = "b";\n"c" = "d', ':2:7: The file ends where a closing quote is expected'],
  ['/* open', ':1:1: The file ends where the end of a comment is expected'],
])('%j is refused with its place', async (content, message) => {
  await expect(strings.read(content)).rejects.toThrow(message);
});

test.skipIf(lacks('python3'))(
  'a plural from another format is a rule in a property list, and comes back',
  async () => {
    const file = fileAt('en.lproj/Localizable.stringsdict', 'strings', 'en', { source: plurals });
    const { bytes, losses } = await file.write(plurals);
    const script =
      'import json, plistlib, sys; print(json.dumps(plistlib.loads(sys.stdin.buffer.read())))';
    expect(JSON.parse(run('python3', ['-c', script], bytes).toString())).toEqual({
      files: {
        NSStringLocalizedFormatKey: '%1$@ has %2$#@n@',
        n: {
          NSStringFormatSpecTypeKey: 'NSStringPluralRuleType',
          NSStringFormatValueTypeKey: 'lld',
          zero: 'no files',
          one: '%lld file',
          other: '%2$lld files & %3$@',
        },
      },
    });
    expect(losses).toEqual([]);
    expect(await file.texts(bytes)).toEqual({ files: plurals.files.replaceAll('#', '{n}') });
  },
);

test('a strings file lists the plural that it cannot hold', async () => {
  expect((await strings.write(plurals)).losses).toEqual(['files plural']);
});

const unit = (value: string, state = 'translated') => ({ stringUnit: { state, value } });
const catalog = (keys: object) =>
  JSON.stringify({ sourceLanguage: 'en', strings: keys, version: '1.0' }, null, 2).replaceAll(
    '": ',
    '" : ',
  );
const xcstrings = fileAt('Localizable.xcstrings', 'xcstrings', 'de');

test('a catalog holds every locale, with states, plurals and substitutions', async () => {
  const days = {
    argNum: 2,
    formatSpecifier: 'lld',
    variations: { plural: { other: unit('%arg Tage') } },
  };
  const content = catalog({
    '': {},
    ID: { shouldTranslate: false },
    '%@ in %lld days': {
      localizations: {
        de: { ...unit('%1$@ in %#@days@', 'needs_review'), substitutions: { days } },
      },
    },
    cats: {
      localizations: {
        en: { variations: { plural: { zero: unit('None'), other: unit('%@: %lld cats') } } },
      },
    },
  });
  const { sections } = await readFile(
    { path: 'Localizable.xcstrings', content: Buffer.from(content) },
    { sourceLocale: 'en' },
  );
  expect(sections).toMatchObject([
    {
      locale: 'en',
      entries: [
        { text: '{0} in {1} days' },
        { text: '{count, plural, =0 {None} other {{0}: {count} cats}}' },
      ],
    },
    { locale: 'de', entries: [{ text: '{0} in {1, plural, other {{1} Tage}}', state: 'draft' }] },
  ]);
});

test('a count that no form shows takes the position that is free', async () => {
  const content = catalog({
    n: { localizations: { en: { variations: { plural: { other: unit('%2$@ fans') } } } } },
  });
  const file = fileAt('Localizable.xcstrings', 'xcstrings', 'en');
  expect(await file.texts(content)).toEqual({ n: '{count, plural, other {{1} fans}}' });
  expect(await file.texts((await file.write(await file.entries(content))).text)).toEqual(
    await file.texts(content),
  );
});

test('an edit of a catalog leaves other locales and devices alone, in the order of Xcode', async () => {
  const devices = (text: string) => ({
    variations: { device: { mac: unit('Klicken'), other: unit(text) } },
  });
  const layout = catalog({
    Tap: { localizations: { de: devices('Tippen') } },
    Zoo: { localizations: { ar: unit('a'), fr: unit('f') } },
  });
  expect(
    await xcstrings.edit(layout, { Tap: 'Antippen', Zoo: { text: 'Tierpark', state: 'draft' } }),
  ).toBe(
    catalog({
      Tap: { localizations: { de: devices('Antippen') } },
      Zoo: {
        localizations: { ar: unit('a'), de: unit('Tierpark', 'needs_review'), fr: unit('f') },
      },
    }),
  );
});

test('a plural from another format comes back from a new catalog', async () => {
  const file = fileAt('Localizable.xcstrings', 'xcstrings', 'de', { source: plurals });
  expect(await file.texts((await file.write(plurals)).text)).toEqual({
    files: plurals.files.replaceAll('#', '{n}'),
  });
});
