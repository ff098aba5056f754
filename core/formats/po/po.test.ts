import iconv from 'iconv-lite';
import * as pluralRules from 'make-plural/plurals';
import { expect, test } from 'vitest';
import { createI18n } from '../../../sdk/src/runtime/index.ts';
import { compileMessage } from '../../compile/index.ts';
import { pluralCategory } from '../../locale/index.ts';
import { parseMessage } from '../../message/index.ts';
import { readFile } from '../index.ts';
import { fileAt } from '../testing/files.ts';
import { lacks, run } from '../testing/programs.ts';
import { pluralFormsFor } from './plural-forms.ts';
import { parseFormula } from './plural-formula.ts';

const german = fileAt('de.po', 'po', 'de');
const header = (...fields: string[]) =>
  `msgid ""\nmsgstr ""\n${fields.map((field) => `"${field}\\n"\n`).join('')}\n`;
const counts = Array.from({ length: 201 }, (_, count) => count);
const russianForms =
  'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);';

function rendered(text: string, locale: string): string[] {
  const i18n = createI18n({ locale, messages: { key: compileMessage(parseMessage(text)) } });
  return counts.map((count) => i18n.t('key', { count }));
}

function byGettext(content: string | Uint8Array, id: string): string[] {
  const script = `import gettext, json, sys
catalog = gettext.GNUTranslations(sys.stdin.buffer)
print(json.dumps([catalog.ngettext(sys.argv[1], '', n).replace('%(count)d', '%d').replace('%d', str(n)) for n in range(201)]))`;
  return JSON.parse(
    run('python3', ['-c', script, id], run('msgfmt', ['-o', '-', '-'], content)).toString(),
  );
}

test('two contexts make two keys, and a new file restores both', async () => {
  const content =
    'msgctxt "verb"\nmsgid "Book"\nmsgstr "Buchen"\n\nmsgctxt "noun"\nmsgid "Book"\nmsgstr "Buch"\n';
  expect(await german.texts(content)).toEqual({ 'verb|Book': 'Buchen', 'noun|Book': 'Buch' });
  expect((await german.write(await german.entries(content))).text).toContain(content);
});

test('a fuzzy text is a draft, and an obsolete entry makes no key', async () => {
  const { sections } = await german.read(
    '#, fuzzy\nmsgid "Pay"\nmsgstr "Spielen"\n\n#~ msgid "Old"\n#~ msgstr "Alt"\n',
  );
  expect(sections).toMatchObject([
    { locale: 'en', repeatsSource: true, entries: [{ name: 'Pay', text: 'Pay' }] },
    { locale: 'de', entries: [{ name: 'Pay', text: 'Spielen', state: 'draft', line: 3 }] },
  ]);
});

test("forms follow the header's formula, and three slots come back", async () => {
  const russian = fileAt('ru.po', 'po', 'ru');
  const unit = 'msgid "file"\nmsgid_plural "files"\nmsgstr[0] "A"\nmsgstr[1] "B"\nmsgstr[2] "C"\n';
  const entries = await russian.entries(header(`Plural-Forms: ${russianForms}`) + unit);
  expect(entries[0]!.text).toBe('{count, plural, one {A} few {B} many {C} other {C}}');
  const shown = rendered(entries[0]!.text!, 'ru');
  expect([1, 21, 2, 34, 0, 5, 11].map((count) => shown[count]).join('')).toBe('AABBCCC');
  const written = await russian.write(entries);
  expect(written.text.endsWith(unit)).toBe(true);
  expect(written.losses).toEqual([]);
});

test.skipIf(lacks('msgfmt') || lacks('python3')).each([
  ['ru', 3, russianForms],
  ['fr', 2, 'nplurals=2; plural=n != 1;'],
  ['lv', 3, 'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);'],
  ['sl', 4, 'nplurals=4; plural=(n%100==1 ? 1 : n%100==2 ? 2 : n%100==3 || n%100==4 ? 3 : 0);'],
  ['tr', 1, 'nplurals=1; plural=0;'],
  ['ja', 2, 'nplurals=2; plural=!(n - 1 == 0);'],
])('a plural in %s renders as gettext does, for counts 0 to 200', async (locale, count, forms) => {
  const slots = counts.slice(0, count).map((slot) => `msgstr[${slot}] "l'%d <b>{${slot}} #"\n`);
  const content = `${header('Content-Type: text/plain; charset=UTF-8', `Plural-Forms: ${forms}`)}msgid "%d file"\nmsgid_plural "%d files"\n${slots.join('')}`;
  const texts = await fileAt(`${locale}.po`, 'po', locale).texts(content);
  expect(rendered(texts['%d file']!, locale)).toEqual(byGettext(content, '%d file'));
});

test.skipIf(lacks('msgfmt') || lacks('python3'))(
  'ICU from another format means the same to gettext',
  async () => {
    const text = 'Masz {count, plural, one {# plik} few {# pliki} other {# plików}}.';
    const polish = fileAt('pl.po', 'po', 'pl', {
      source: { files: '{count, plural, one {# file} other {# files}}' },
    });
    const { bytes, losses } = await polish.write({
      files: text,
      who: '{g, select, f {Ona} other {On}}',
    });
    expect(byGettext(bytes, 'files')).toEqual(rendered(text, 'pl'));
    expect(losses).toEqual(['who select']);
  },
);

test('the formula of a new file tells apart what CLDR does, in every language', () => {
  for (const locale of Object.keys(pluralRules)) {
    const pick = parseFormula(/plural=(.*);/.exec(pluralFormsFor(locale))![1]!)!;
    const pairs = new Set(counts.map((n) => `${pick(n)} ${pluralCategory(locale, n)}`));
    const categories = new Set(counts.map((n) => pluralCategory(locale, n)));
    expect([locale, pairs.size, new Set(counts.map(pick)).size]).toEqual([
      locale,
      categories.size,
      categories.size,
    ]);
  }
});

test.each(['process.exit()', 'n ? 1', '(n', 'n = 1', ''])('%j is no formula', (formula) => {
  expect(parseFormula(formula)).toBeUndefined();
});

test('an edit changes its msgstr and its fuzzy mark, and nothing else', async () => {
  const layout = (flags: string, text: string) =>
    `# Note\r\n#: cart.py:1\r\n${flags}\r\nmsgid "Pay %(sum)s"\r\nmsgstr "${text}"\r\n\r\nmsgid  "B"\r\nmsgstr "" "b"`;
  const before = layout('#, fuzzy, python-format\r\n#| msgid "Play"', 'Spiele %(sum)s');
  expect(await german.edit(before, {})).toBe(before);
  expect(await german.edit(before, { 'Pay %(sum)s': '"{sum}" zu 100%' })).toBe(
    layout('#, python-format', '\\"%(sum)s\\" zu 100%%'),
  );
});

test.skipIf(lacks('msgfmt'))('a key that comes back replaces its obsolete entry', async () => {
  const layout = `${header('Content-Type: text/plain; charset=UTF-8')}#~ msgid "Old"\n#~ msgstr "Alt"\n`;
  const text = await german.edit(layout, { Old: 'Neu\n' });
  expect(run('msgfmt', ['-o', '-', '-'], text).includes('Neu')).toBe(true);
});

test('an edited source text goes in the msgstr, since the code asks for the msgid', async () => {
  const english = fileAt('en/LC_MESSAGES/shop.po', 'po', 'en');
  expect(await english.edit('msgid "Pay"\nmsgstr ""\n', { Pay: 'Pay now' })).toBe(
    'msgid "Pay"\nmsgstr "Pay now"\n',
  );
});

test("Lingui's ICU and Python's braces are arguments", async () => {
  const lingui = `${header('X-Generator: @lingui/cli')}msgid "Hi {name}"\nmsgstr "Hallo {name}"\n`;
  expect(await german.texts(lingui)).toEqual({ 'Hi {name}': 'Hallo {name}' });
  const braces = '#, python-brace-format\nmsgid "{a.b:>5} {{x}}"\nmsgstr "{{x}} {a.b:>5}"\n';
  const entries = await german.entries(braces);
  expect(entries[0]!.text).toBe("'{'x'}' {a_b}");
  expect((await german.write(entries)).text).toContain(braces);
});

test.each([
  ['c++-format', '{0:s} of {1}', '{0} of {1}'],
  ['', '{size} in {files:L} files', '{size} in {files} files'],
  ['no-c-format', '{done}% done', '{done}% done'],
  ['elixir-format', '%{name} has %{sum}', '{name} has {sum}'],
  ['ruby-format', 'Hi %{name}', 'Hi {name}'],
  ['', 'Hi %{ name }', 'Hi {name}'],
  ['kde-format', '%2 of %L1, 5%', '{1} of {0}, 5%'],
  ['no-python-brace-format', 'Type {x}', "Type '{'x'}'"],
  ['', 'a { color: red }', "a '{' color: red '}'"],
])('with the flag %j, %j is %j, and an edit spells it the same', async (flag, id, icu) => {
  const content = (text: string) => `${flag && `#, ${flag}\n`}msgid "${id}"\nmsgstr "${text}"\n`;
  const { sections } = await german.read(content(id));
  const file = fileAt('de.po', 'po', 'de', { source: sections[0]!.entries });
  expect(await file.texts(content(id))).toEqual({ [id]: icu });
  expect(await file.edit(content(id), { [id]: `Ja ${icu}` })).toBe(content(`Ja ${id}`));
});

test('a file stays in its code page until a text does not fit', async () => {
  const content = (charset: string, text: string) =>
    `${header(`Content-Type: text/plain; charset=${charset}`)}msgid "Tea"\nmsgstr "${text}"\n`;
  const layout = iconv.encode(content('KOI8-R', 'Чай'), 'koi8-r');
  const russian = fileAt('ru.po', 'po', 'ru');
  expect(await russian.texts(layout)).toEqual({ Tea: 'Чай' });
  expect((await russian.write({ Tea: 'Кофе' }, layout)).bytes).toEqual(
    iconv.encode(content('KOI8-R', 'Кофе'), 'koi8-r'),
  );
  expect((await russian.write({ Tea: '茶' }, layout)).text).toBe(content('UTF-8', '茶'));
});

test.each([
  [
    'msgid "a"\nmsgstr "b',
    'de.po:2:1: A string is not closed on its line. The file may be cut off.',
  ],
  ['msgid "a"\nmsgstr "b"\n\nmsgid "c"\n', 'de.po:4:1: The last entry has no msgstr.'],
  ['msgid "a"\nmsgstr "say "b""\n', 'de.po:2:1: Text stands outside the quotes.'],
])('%j is refused with its line', async (content, message) => {
  await expect(german.read(content)).rejects.toThrow(message);
});

test('a duplicate is reported with its line', async () => {
  const { problems } = await german.read('msgid "a"\nmsgstr "b"\n\nmsgid "a"\nmsgstr "c"\n');
  expect(problems).toMatchObject([{ code: 'duplicate-key', line: 5, severity: 'error' }]);
});

test("the header's language counts only where the path names none", async () => {
  const content = Buffer.from(`${header('Language: pt_BR')}msgid "a"\nmsgstr "b"\n`);
  const localeAt = async (path: string) =>
    (await readFile({ path, content }, { sourceLocale: 'en' })).sections.at(-1)!.locale;
  expect([await localeAt('shop.po'), await localeAt('de.po')]).toEqual(['pt-BR', 'de']);
});
