import { expect, test } from 'vitest';
import { readFile } from './index.ts';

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
