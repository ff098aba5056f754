import { get } from 'svelte/store';
import { expect, test, vi } from 'vitest';
import { refresh } from '../runtime/live.ts';
import { serveFiles } from '../runtime/testing/file-server.ts';

async function started(options = {}) {
  const server = await serveFiles({
    '/index.json': {
      sourceLocale: 'en',
      locales: ['en', 'de', 'fr', 'it'],
      namespaces: ['default'],
    },
    '/compiled/en/default.json': { title: 'Shop' },
    '/compiled/de/default.json': { title: 'Laden', 'steps.0': 'Eins', 'steps.1': ['Hi ', ['a']] },
    '/compiled/fr/default.json': { title: 'Magasin' },
    '/compiled/it/default.json': 503,
  });
  vi.resetModules();
  const library = await import('./index.ts');
  library.init({ fallbackLocale: 'en', initialLocale: 'de-AT', cdnUrl: server.url, ...options });
  await library.waitLocale();
  return { ...library, server };
}

test("the catalog's message wins over the app's copy, and follows a publish", async () => {
  const { _, locale, addMessages, getI18n, server } = await started();
  addMessages('de', { title: 'Kopie', own: 'Eigen' });
  const titles: string[] = [];
  _.subscribe(($t) => titles.push($t('title')));

  server.files['/compiled/de/default.json'] = { title: 'Geschäft' };
  await refresh(getI18n());

  expect([get(locale), get(_)('own')]).toEqual(['de-AT', 'Eigen']);
  expect([...new Set(titles)]).toEqual(['Laden', 'Geschäft']);
});

test("json rebuilds a list from the catalog's keys", async () => {
  expect(get((await started()).json)('steps')).toEqual(['Eins', 'Hi {a}']);
});

test('a call in another locale loads it, and is not reported meanwhile', async () => {
  const handleMissingMessage = vi.fn();
  const { _, waitLocale } = await started({ handleMissingMessage });
  get(_)('title', { locale: 'fr' });
  await waitLocale('fr');

  expect(get(_)('title', { locale: 'fr' })).toBe('Magasin');
  expect(handleMissingMessage).not.toHaveBeenCalled();
  expect(get(_)('other')).toBe('other');
  expect(handleMissingMessage).toHaveBeenCalledOnce();
});

test('a locale that fails to load leaves the page as it is', async () => {
  const onError = vi.fn();
  const { _, locale, isLoading } = await started({ onError });
  await locale.set('it');

  expect([get(locale), get(_)('title'), get(isLoading)]).toEqual(['de-AT', 'Laden', false]);
  expect(onError).toHaveBeenCalledWith(expect.objectContaining({ code: 'load-failed' }));
});

test("a locale that the catalog lacks shows the app's texts, or the fallback locale's", async () => {
  const { _, locale, addMessages } = await started({ fallbackLocale: 'fr' });
  await locale.set('ja');
  expect(get(_)('title')).toBe('Magasin');

  addMessages('ja', { title: '店' });
  expect(get(_)('title')).toBe('店');
});
