import { expect, test, vi } from 'vitest';
import { compileMessages } from '../compiler/index.ts';
import { handOver, takeOver } from './hydration.ts';
import { addMessages, createI18n } from './index.ts';
import { watchReleases } from './live.ts';
import { serveFiles } from './testing/file-server.ts';

const LOCALES = ['en', 'de-CH', 'de', 'pt-BR', 'zh', 'zh-HK', 'ar', 'he'];

async function setUp(options = {}, changes = {}) {
  const namespaces = ['default', 'shop/50% off'];
  const files = { '/index.json': { release: 1, sourceLocale: 'en', locales: LOCALES, namespaces } };
  for (const locale of LOCALES) {
    files[`/compiled/${locale}/default.json`] = { title: `home ${locale}`, ok: `ok ${locale}` };
    files[`/compiled/${locale}/shop/50%25%20off.json`] = { title: `sale ${locale}` };
  }
  const cdn = await serveFiles({ ...files, ...changes });
  const errors = [];
  const onError = (error) => errors.push(error.code);
  const i18n = createI18n({ cdnUrl: `${cdn.url}/`, locale: 'de', onError, ...options });
  return { cdn, i18n, errors, files };
}

test('a namespace loads once, and in one locale', async () => {
  const { cdn, i18n } = await setUp();
  await Promise.all([i18n.loadNamespace('default'), i18n.loadNamespace('default')]);

  expect(i18n.t('title')).toBe('home de');
  expect(cdn.requests).toEqual(['/index.json', '/compiled/de/default.json']);
});

test.each([
  ['de-AT', 'de'],
  ['DE_ch', 'de-CH'],
  ['pt_BR', 'pt-BR'],
  ['pt', 'pt-BR'],
  ['zh-TW', 'zh-HK'],
  ['zh-CN', 'zh'],
  ['iw', 'he'],
  ['fr', 'en'],
  ['*', 'en'],
  ['../x', 'en'],
  [undefined, 'en'],
])('%s is served by %s', async (locale, served) => {
  const { i18n, errors } = await setUp({ locale });
  await i18n.loadNamespace('default');

  expect([i18n.locale, i18n.t('title'), errors]).toEqual([served, `home ${served}`, []]);
});

test('the first namespace of a scope that holds a key wins', async () => {
  const { i18n } = await setUp();
  await i18n.loadNamespace(['default', 'shop/50% off']);
  const t = i18n.scope(['shop/50% off', 'default']);

  expect([t('title'), t.t('ok'), i18n.t('title')]).toEqual(['sale de', 'ok de', 'home de']);
});

test('a miss loads its namespace, and only what is then missing is an error', async () => {
  const { i18n, errors } = await setUp();
  const t = i18n.scope(['unpublished', 'shop/50% off']);
  const seen = [];
  await i18n.ready;
  i18n.subscribe(() => seen.push(i18n.store.version));

  expect([t('title'), t('nothing')]).toEqual(['title', 'nothing']);
  await vi.waitFor(() => expect(errors).toEqual(['missing-key']));
  expect(t('title')).toBe('sale de');
  expect(seen).not.toEqual([]);
});

test('a switch loads first, and the last call wins', async () => {
  const root = {};
  const { cdn, i18n } = await setUp({ root });
  await i18n.ready;
  const releaseChinese = cdn.delay('/compiled/zh/default.json');

  const slow = i18n.setLocale('zh');
  expect([i18n.isLoading, i18n.t('title')]).toEqual([true, 'home de']);
  await i18n.setLocale('ar');
  releaseChinese();
  await slow;

  expect([i18n.isLoading, i18n.t('title')]).toEqual([false, 'home ar']);
  expect(root).toEqual({ lang: 'ar', dir: 'rtl' });
});

test('a failed switch keeps the locale, and can be tried again', async () => {
  const { cdn, i18n, errors, files } = await setUp({}, { '/compiled/zh/default.json': 503 });
  await i18n.ready;

  await i18n.setLocale('zh');
  expect([i18n.t('title'), i18n.isLoading, errors]).toEqual(['home de', false, ['load-failed']]);

  Object.assign(cdn.files, files);
  await i18n.setLocale('zh');
  expect(i18n.t('title')).toBe('home zh');
});

test('the source text stands in after a failed first load', async () => {
  const { cdn, i18n, files } = await setUp({}, { '/compiled/de/default.json': 503 });
  await i18n.ready;
  expect(i18n.t('title')).toBe('home en');

  Object.assign(cdn.files, files);
  await i18n.loadNamespace('default');
  expect(i18n.t('title')).toBe('home de');
});

test('with the CDN down nothing throws, and a miss does not ask again', async () => {
  const { cdn, i18n, errors } = await setUp({}, { '/index.json': 503 });
  await i18n.loadNamespace('default');
  await i18n.ready;
  const asked = cdn.requests.length;

  expect(i18n.t('title')).toBe('title');
  expect(errors.at(0)).toBe('load-failed');
  expect(errors.at(-1)).toBe('missing-key');
  expect(cdn.requests).toHaveLength(asked);
});

test('concurrent instances never mix languages', async () => {
  const { i18n } = await setUp();
  const asked = Array.from({ length: 200 }, (_, index) => LOCALES[index % LOCALES.length]);

  const titles = await Promise.all(
    asked.map(async (locale) => {
      const reader = i18n.forLocale(locale);
      await reader.ready;
      return reader.t('title');
    }),
  );

  expect(titles).toEqual(asked.map((locale) => `home ${locale}`));
  expect(i18n.locale).toBe('de');
});

test('another instance does not wake subscribers, who may make one', async () => {
  const i18n = createI18n({ locale: 'en', messages: {} });
  await i18n.ready;
  const listener = vi.fn();
  i18n.subscribe(listener);

  await i18n.forLocale('de').ready;

  expect(listener).not.toHaveBeenCalled();
});

test('messages at hand fall back to the first locale, with its plural rules', () => {
  const messages = compileMessages({ hi: 'Hi', n: '{n, plural, one {# file} other {# files}}' });
  const i18n = createI18n({ locale: 'en', messages, onError: () => {} });
  addMessages(i18n, 'ru', { hi: 'Привет' });
  const { t } = i18n.forLocale('ru');

  expect([t('hi'), t('n', { n: 21 }), i18n.isLoading]).toEqual(['Привет', '21 files', false]);
});

test('a watched instance picks up a publish', async () => {
  const { cdn, i18n } = await setUp();
  await i18n.ready;
  const stop = watchReleases(i18n, { interval: 10 });

  cdn.files['/compiled/de/default.json'] = { title: 'fixed' };

  await vi.waitFor(() => expect(i18n.t('title')).toBe('fixed')).finally(stop);
});

test('handed-over namespaces are not downloaded again', async () => {
  const { cdn, i18n } = await setUp({ locale: 'de-AT' });
  await i18n.ready;
  const state = JSON.parse(JSON.stringify(await handOver(i18n)));
  cdn.requests.length = 0;

  const page = createI18n({ cdnUrl: cdn.url, ...takeOver(state) });
  await page.ready;

  expect([page.t('title'), cdn.requests]).toEqual(['home de', []]);
});
