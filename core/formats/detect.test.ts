import { expect, test } from 'vitest';
import { detectFormat, readFile, withSharedDialect } from './index.ts';

async function placeOf(path, options = {}, locales = []) {
  const file = { path, content: Buffer.from('{}'), ...options };
  const { sections } = await readFile(file, { sourceLocale: 'en', locales });
  return [sections[0].locale, sections[0].namespace];
}

test.each([
  ['de.json', 'de', 'default'],
  ['DE.JSON', 'de', 'default'],
  ['de (1).json', 'de', 'default'],
  ['src/app/locales/pt_BR.json', 'pt-BR', 'default'],
  ['locales/sr@latin.json', 'sr-Latn', 'default'],
  ['src/tok.json', 'tok', 'default'],
  ['locales/de/common.json', 'de', 'common'],
  ['locales\\de\\views\\settings.json', 'de', 'views/settings'],
  ['locales/de/nav.json', 'de', 'nav'],
  ['locales/de/my-account.json', 'de', 'my-account'],
  ['locales/de/sign-in.json', 'de', 'sign-in'],
  ['locales/en/id.json', 'en', 'id'],
  ['cart.de-CH.json', 'de-CH', 'cart'],
  ['messages.de.json', 'de', 'default'],
  ['messages_pt_BR.json', 'pt-BR', 'default'],
  ['app_it.json', 'it', 'default'],
  ['shop-fr.json', 'fr', 'default'],
])('%s holds the locale %s and the namespace %s', async (path, locale, namespace) => {
  expect(await placeOf(path)).toEqual([locale, namespace]);
});

test.each([
  'pirate.json',
  'zh_TRADITIONAL.json',
  'xx_BR.json',
  'sign-in.json',
  'src/app.json',
  'my-account.json',
])('%s names no language, and the message says which option does', async (path) => {
  await expect(placeOf(path)).rejects.toMatchObject({
    problem: { code: 'unknown-locale', file: path, message: expect.stringContaining('"locale"') },
  });
  expect(await placeOf(path, { locale: 'en_x_pirate' })).toEqual(['en-x-pirate', 'default']);
});

test('a path with two locales is settled by an option or by the locales of the project', async () => {
  await expect(placeOf('de/it.json')).rejects.toMatchObject({
    problem: { code: 'ambiguous-locale' },
  });
  expect(await placeOf('de/it.json', { locale: 'de' })).toEqual(['de', 'it']);
  expect(await placeOf('de/it.json', {}, ['de'])).toEqual(['de', 'it']);
});

test('options win over the path', async () => {
  const options = { locale: 'fr', namespace: 'shop', format: 'json' };
  expect(await placeOf('de/common.txt', options)).toEqual(['fr', 'shop']);
});

test('an unknown extension or locale code is refused by name', async () => {
  await expect(placeOf('de.doc')).rejects.toThrow(/de\.doc: .*"format"/);
  await expect(placeOf('de.json', { locale: 'no such' })).rejects.toThrow(/"no such" is not a/);
});

const jsonFile = (path, messages) => ({ path, content: Buffer.from(JSON.stringify(messages)) });

test.each([
  ['json', { a: '{n, plural, one {{n}} other {{count}}}', b: '{page} | Shop' }],
  ['json', { a: 'Hi {name}', b: 'Bye {name}', c: 'A slip: {{name}}', mail: 'a@b.c' }],
  ['json', { step_one: 'A', step_two: 'B' }],
  ['i18next', { a: 'Hi {{name}}' }],
  ['i18next', { box_one: 'A box', box_other: 'Boxes' }],
  ['i18next', { a: '{{ price, currency(EUR) }}' }],
  ['leptos', { a: '{{ v, list(list_type: and) }}' }],
  ['vue-i18n', { a: 'Hi {name}', b: 'none | one | {count} of them' }],
  ['vue-i18n', { a: 'car | cars' }],
  ['vue-i18n', { a: 'See @:b', b: 'B' }],
  ['voerka', { 你好: { en: 'Hello', $id: 1 } }],
])('%s is told from the content %j', (format, messages) => {
  expect(detectFormat(jsonFile('en.json', messages)).name).toBe(format);
});

test('a dialect holds for the files that come with it, unless one of them is ICU', () => {
  const files = [jsonFile('en/a.json', { a: '{{x}}' }), jsonFile('en/b.json', { b: 'Plain' })];
  const formatsOf = (all) => withSharedDialect(all).map((file) => detectFormat(file).name);
  expect(formatsOf(files)).toEqual(['i18next', 'i18next']);
  expect(formatsOf([...files, jsonFile('en/c.json', { c: '{x}' })])).toEqual([
    'i18next',
    'json',
    'json',
  ]);
});
