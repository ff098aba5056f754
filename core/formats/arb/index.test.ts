import { expect, test } from 'vitest';
import { fileIn } from '../dialect/testing/file.ts';
import { expectReadOrRefused, jumble } from '../dialect/testing/fuzz.ts';

const english = fileIn('arb', 'app_en.arb');
const content = {
  '@@locale': 'en',
  hi: 'Hi {name}',
  '@hi': { description: 'A greeting', placeholders: { name: { type: 'String', example: 'Ada' } } },
  bye: 'Bye',
};
const pretty = (value) => JSON.stringify(value, null, 2);

test('metadata describes a key and makes none', async () => {
  expect(await english.entries(content)).toMatchObject([
    { name: 'hi', text: 'Hi {name}', description: 'A greeting', line: 3 },
    { name: 'bye' },
  ]);
});

test('the content names the locale before the path does', async () => {
  const { sections } = await fileIn('arb', 'strings.arb').read({ '@@locale': 'pt_BR' });
  expect(sections).toMatchObject([{ locale: 'pt-BR', spelling: 'pt_BR' }]);
});

test.each([
  ["Delete '{name}'?", "Delete 'Ada'?"],
  ["l'{name} <3 <br>", "l'Ada <3 <br>"],
  ["{count, plural, =1{'{name}'} other{x}}", "'Ada'"],
  ["It''s '{'{name}", "It's {Ada"],
])('%s shows %s, also after an edit', async (a, expected) => {
  const texts = await english.texts({ a });
  const edited = await english.texts(await english.edit({ a }, { a: `-${texts.a}` }));
  expect(english.runtime(edited)('a', { name: 'Ada', count: 1 })).toBe(`-${expected}`);
});

test('a new source text goes after the metadata before it and gets its own, which goes with it', async () => {
  const items = '{n, plural, one {# item} other {# items}}';
  const added = await english.edit(content, { hi: 'Hi {name}', items });
  const { bye, ...before } = content;
  expect(added).toBe(
    pretty({
      ...before,
      items: '{n, plural, one {{n} item} other {{n} items}}',
      '@items': { placeholders: { n: { type: 'num' } } },
      bye,
    }),
  );
  expect(await english.edit(added, { items: null })).toBe(pretty(content));
});

test('a file written from nothing has the locale, and the metadata in the source locale', async () => {
  const entries = await english.entries(content);
  expect((await english.write(entries)).text).toBe(`${pretty(content)}\n`);
  const { text } = await fileIn('arb', 'app_pt_BR.arb', { locale: 'pt-BR' }).write(entries);
  expect(JSON.parse(text)).toEqual({ '@@locale': 'pt_BR', hi: 'Hi {name}', bye: 'Bye' });
});

test('what Flutter does not take is listed', async () => {
  const texts = { 'cart.total': 'x', place: '{n, selectordinal, other {#.}}', '@a': 'x' };
  expect((await english.write(texts)).losses).toEqual([
    'cart.total unsupported',
    'place unsupported',
    '@a unsupported',
  ]);
});

test('any file comes back as it was', async () => {
  const text = jumble(['{a}', '{', '}', "'", '<b>', '</b>', '{n, plural, other{', '#', 'x']);
  await expectReadOrRefused(
    english,
    text.map((a) => JSON.stringify({ a, '@a': {} })),
  );
});
