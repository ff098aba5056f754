import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileIn } from '../dialect/testing/file.ts';
import { expectReadOrRefused, jumble } from '../dialect/testing/fuzz.ts';

const fileOf = (locale = 'en', options = {}) =>
  fileIn('yaml', `${locale}.yml`, { locale, ...options });
const english = fileOf();

/** What Ruby reads in each file. */
function inRuby(...files) {
  const script = 'puts JSON.generate(JSON.parse(STDIN.read).map { |file| YAML.unsafe_load(file) })';
  const options = { input: JSON.stringify(files), encoding: 'utf8' } as const;
  return JSON.parse(execFileSync('ruby', ['-Eutf-8', '-ryaml', '-rjson', '-e', script], options));
}

test('everything is text, and an export quotes what Ruby would retype', async () => {
  const norwegian = fileOf('no');
  const layout = 'no:\n  on: På\n  version: 1.10\n';
  const texts = await norwegian.texts(layout);
  expect(texts).toEqual({ on: 'På', version: '1.10' });

  const exports = [await norwegian.write(texts, layout), await norwegian.write(texts)];
  expect(inRuby(...exports.map(({ text }) => text))).toEqual([{ no: texts }, { no: texts }]);
  expect(await norwegian.edit(layout, texts)).toBe(layout);
});

test('the first key names the locale where the path does not', async () => {
  const { sections } = await fileIn('yaml', 'devise.yml').read('pt-BR:\n  a: A\n');
  expect(sections).toMatchObject([
    { locale: 'pt-BR', entries: [{ name: 'a', line: 2, column: 6 }] },
  ]);
});

test('a language without a name is a locale where the path and the first key agree', async () => {
  expect((await fileIn('yaml', 'csb.yml').read('csb:\n  a: A\n')).sections[0].locale).toBe('csb');
});

test('a file of comments keeps them, and gets its locale with the first message', async () => {
  expect(await english.edit('# To do\n', {})).toBe('# To do\n');
  expect(await english.edit('# To do\n', { a: 'A' })).toBe('# To do\nen:\n  a: A\n');
  expect(await english.edit('en: # To do\n', { a: 'A' })).toBe('en:\n  a: A # To do\n');
});

test('a plain file holds ICU, also under a key that looks like a locale', async () => {
  expect(await english.texts('id:\n  a: "{n, number}"\n')).toEqual({ 'id.a': '{n, number}' });
  expect(await english.edit('a: x\n', { a: 'x', 'b.c': 'Hi {name}' })).toBe(
    'a: x\nb:\n  c: Hi {name}\n',
  );
});

test('Rails placeholders and plurals become ICU, and back', async () => {
  const content = {
    hi: "l'%{name} {is} 100%%%{x}",
    inbox: { zero: 'Empty', one: '1 mail', other: '%{count} mails' },
    reason: { spam: 'Spam', other: 'Other' },
  };
  const texts = await english.texts({ en: content });
  expect(texts).toEqual({
    hi: "l''{name} '{'is'}' 100%{x}",
    inbox: '{count, plural, =0 {Empty} one {1 mail} other {{count} mails}}',
    'reason.spam': 'Spam',
    'reason.other': 'Other',
  });
  expect(inRuby((await english.write(texts)).text)).toEqual([{ en: content }]);
});

const layout = `# Top
---
en:
  plain: Text # Why
  single: 'It''s'
  block: |
    One
    Two
  folded: >-
    One
    two

  days: [Mo, Tu]
  order:
  - :day
  - :month
  on_sale: true
  none:
  last: "Last"
`;

test.each([
  ['a plain text', { plain: 'New' }, 'Text #', 'New #'],
  ['a text that needs quotes', { plain: 'a: b' }, 'Text #', '"a: b" #'],
  ['single quotes', { single: 'Its' }, "'It''s'", "'Its'"],
  ['a block', { block: 'One\n\nThree\n' }, '    Two\n', '\n    Three\n'],
  ['a folded block', { folded: 'Three' }, '    One\n    two', '    Three'],
  ['an item in brackets', { 'days.1': 'a, b' }, 'Tu', '"a, b"'],
  ['a key without a value', { none: 'Some' }, 'none:', 'none: Some'],
  ['a new key', { block: 'One\nTwo\n', 'a.b': 'B' }, '    Two\n', '    Two\n  a:\n    b: B\n'],
  ['a removed key', { block: null }, '  block: |\n    One\n    Two\n', ''],
  [
    'a new plural',
    { last: '{count, plural, one {A} other {B}}' },
    '  last: "Last"\n',
    '  last:\n    one: A\n    other: B\n',
  ],
])('an edit of %s changes only its lines', async (_what, changes, before, after) => {
  for (const lineEnd of ['\n', '\r\n']) {
    const withLineEnds = (text) => text.replaceAll('\n', lineEnd);
    const texts = { ...(await english.texts(layout)), ...changes };
    const ordered = Object.entries(texts).filter(([name]) => name !== 'a.b');
    if ('a.b' in texts) ordered.splice(3, 0, ['a.b', texts['a.b']]);
    const { text } = await english.write(Object.fromEntries(ordered), withLineEnds(layout));
    expect(text).toBe(withLineEnds(layout.replace(before, after)));
  }
});

const aliases =
  'en:\n  base: &base\n    a: &a A\n    b: B\n  copy: *base\n  more:\n    <<: *base\n    b: C\n  same: *a\n';

test('aliases are read as what they stand for, and only an edited one is written out', async () => {
  expect(await english.texts(aliases)).toEqual({
    'base.a': 'A',
    'base.b': 'B',
    'copy.a': 'A',
    'copy.b': 'B',
    'more.a': 'A',
    'more.b': 'C',
    same: 'A',
  });
  expect(await english.edit(aliases, { 'more.a': 'X', same: 'Y' })).toBe(
    aliases.replace('  same: *a', "    a: X\n  same: 'Y'"),
  );
  expect(inRuby(await english.edit(aliases, { 'base.a': null }))).toEqual([
    { en: { base: { b: 'B' }, copy: { a: 'A', b: 'B' }, more: { a: 'A', b: 'C' }, same: 'A' } },
  ]);
});

const laughs = Array.from(
  { length: 12 },
  (_, level) => `k${level + 1}: &k${level + 1} [${`*k${level},`.repeat(9)}]`,
);

test.each([
  ['a file that is cut off', 'en:\n  a: A\n  b: "Unfini', 'invalid-yaml', 3, /cut off/],
  ['a merge conflict', 'a: A\n<<<<<<< ours\nb: B\n=======\n', 'invalid-yaml', 2, /conflict/],
  ['a second document', 'a: A\n---\nb: B\n', 'invalid-yaml', 3, /second/],
  ['an unquoted placeholder', 'a: A\nb: {{x}}\n', 'invalid-yaml', 2, /quotes/],
  ['an unquoted ICU argument', 'a: A\nb: {name}\n', 'invalid-yaml', 2, /quotes/],
  ['an alias of itself', 'a: &a\n  b: *a\n', 'invalid-yaml', 2, /anchor/],
  ['aliases that multiply', ['k0: &k0 x', ...laughs].join('\n'), 'file-too-large', 6, /aliases/],
  ['deep nesting', `a: ${'['.repeat(100_000)}`, 'file-too-deep', 1, /64 levels/],
])('%s is refused with cause and line', async (_what, content, code, line, cause) => {
  await expect(english.read(content)).rejects.toMatchObject({
    problem: { code, line, file: 'en.yml', message: expect.stringMatching(cause) },
  });
});

test('a duplicate key is reported with its line', async () => {
  const { problems } = await english.read('en:\n  a: A\n  a: B\n');
  expect(problems).toMatchObject([{ code: 'duplicate-key', severity: 'error', line: 3 }]);
});

test('what Rails cannot express is listed', async () => {
  const texts = { who: '{x, select, a {A} other {B}}', cart: 'Cart', 'cart.total': 'Total' };
  expect((await english.write(texts)).losses).toEqual(['who select', 'cart.total unsupported']);
});

const awkward = jumble(
  [...'-?:,[]{}#&*!|>\'"%@` \n\t\\~.=<01xeé\u0085\u2028', 'no', '2024-01-02', '0x1'],
  4,
);

test('Ruby reads any key and text as they were written', async () => {
  const plain = fileOf('en', { model: 'a: A\n' });
  const pairs = fc.sample(fc.tuple(awkward, awkward), { seed: 7, numRuns: 500 });
  const texts = Object.fromEntries(
    pairs.map(([key, text]) => [key.replaceAll('.', '_').replace(/^<<$/, '<'), text]),
  );
  const styles = ['x', "'x'", '"x"', '|\n  x', '>-\n  x'];
  const styled = pairs.map((_, index) => `k${index}: ${styles[index % styles.length]}\n`).join('');
  const edits = Object.fromEntries(pairs.map(([, text], index) => [`k${index}`, text]));
  const files = [(await plain.write(texts)).text, await plain.edit(styled, edits)];

  expect(inRuby(...files)).toEqual([texts, edits]);
  expect(await plain.texts(files[0])).toEqual(texts);
  expect(await plain.texts(files[1])).toEqual(edits);
});

test('whatever is written over whichever layout is read back as it was given', async () => {
  const name = fc
    .array(fc.constantFrom('a', 'b', '0', '1'), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join('.'));
  const step = fc.dictionary(name, fc.constantFrom('x', 'y, z', 'two\nlines\n'), { maxKeys: 5 });
  const start = fc.constantFrom(
    '# Nothing\n',
    'a:\n  a: x # Note\n  b:\n  - x\n  - a: x\n    b: x\n  -\n    a: x\nb: true',
    'a: {a: x, b: [x, {a: x}]}\r\nb: |\r\n  x\r\n',
    '--- {a: x, b: x}\n',
    '? a\n: x\nb:\n    ? a\n    : x\n0:\n',
  );
  const property = fc.asyncProperty(
    start,
    fc.array(step, { maxLength: 3 }),
    async (content, steps) => {
      for (const texts of steps) {
        content = (await english.write(texts, content)).text;
        expect(await english.texts(content)).toEqual({ ...texts });
      }
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 200 });
});

test('any file is refused with a line, or comes back as it was and can be edited', async () => {
  const content = jumble([
    'en:',
    'a:',
    'b: ',
    '\n',
    '\n  ',
    '\n    ',
    '- ',
    ' x',
    '&r ',
    '*r',
    '<<: ',
    '|',
    '[',
    ']',
    '"',
    ' #',
    '%{v}',
    '!!str ',
  ]);
  await expectReadOrRefused(english, content, async (_texts, text) => {
    expect(await english.texts(await english.edit(text, { z: 'Z' }))).toMatchObject({ z: 'Z' });
  });
});
