import { expect, test, vi } from 'vitest';
import { contentHash } from '../../../core/ids/hashes.ts';
import { link } from './chunk-loader.ts';
import { handOver, takeOver } from './hydration.ts';
import { refresh } from './live.ts';
import { serveFiles } from './testing/file-server.ts';

const DE_MANIFEST = '/cdn/builds/b1/de.json';

async function setUp(changes = {}, buildChanges = {}) {
  const files = {
    '/app/index.json': { locales: ['en', 'de', 'fr'] },
    '/app/compiled/de/default.json': { a: 'named a', 'from.server': 'rest de' },
    '/cdn/bundles/fix.json': { a: 'fixed de' },
  };
  for (const locale of ['en', 'de', 'fr']) {
    files[`/app/chunks/${locale}/entry.json`] = { a: `entry ${locale}` };
    files[`/app/chunks/${locale}/lazy.json`] = { b: `lazy ${locale}` };
    files[`/cdn/builds/b1/${locale}.json`] = { release: 1, chunks: {} };
  }
  const server = await serveFiles({ ...files, ...changes });
  const urls = { baseUrl: `${server.url}/app`, cdnUrl: `${server.url}/cdn` };

  async function start(options = {}) {
    const page = Object.assign([['entry']], {
      build: () => ({ id: 'b1', sourceLocale: 'en', ...urls, ...buildChanges }),
      routes: { entry: ['entry'], lazy: ['lazy'] },
    });
    const i18n = link(page)({ locale: 'de', onError: () => {}, ...options });
    await i18n.ready;
    return { i18n, need: (request) => page.push(request) };
  }
  return { server, start, files };
}

test('the first render does not wait for the manifest, whose fix follows', async () => {
  const { server, start } = await setUp({ [DE_MANIFEST]: { chunks: { entry: 'fix' } } });
  const releaseManifest = server.delay(DE_MANIFEST);
  const { i18n } = await start();
  const seen = [i18n.t('\0a')];
  i18n.subscribe(() => seen.push(i18n.t('\0a')));

  releaseManifest();

  await vi.waitFor(() => expect(seen).toEqual(['entry de', 'fixed de']));
});

test('an update downloads only what changed, and a rollback undoes it', async () => {
  const { server, start } = await setUp();
  const { i18n, need } = await start();
  await need(['lazy']);
  await vi.waitFor(() => expect(server.requests).toContain(DE_MANIFEST));
  server.requests.length = 0;

  server.files[DE_MANIFEST] = { chunks: { entry: 'fix', unused: 'other' } };
  await refresh(i18n);
  await vi.waitFor(() => expect(i18n.t('\0a')).toBe('fixed de'));
  expect(server.requests).toEqual([DE_MANIFEST, '/cdn/bundles/fix.json']);

  server.files[DE_MANIFEST] = { chunks: {} };
  await refresh(i18n);
  await vi.waitFor(() => expect(i18n.t('\0a')).toBe('entry de'));
});

test('a failed chunk can be tried again', async () => {
  const { server, start, files } = await setUp({ '/app/chunks/de/lazy.json': 503 });
  const { i18n, need } = await start();

  await expect(need(['lazy'])).rejects.toThrow('503');
  Object.assign(server.files, files);
  await need(['lazy']);

  expect(i18n.t('\0b')).toBe('lazy de');
});

test('a switch loads the chunks in use, also one that came into use meanwhile', async () => {
  const { server, start } = await setUp();
  const { i18n, need } = await start();
  const releaseFrench = server.delay('/app/chunks/fr/entry.json');

  const switching = i18n.setLocale('fr');
  await need(['lazy']);
  releaseFrench();
  await switching;

  expect([i18n.t('\0a'), i18n.t('\0b')]).toEqual(['entry fr', 'lazy fr']);
});

test('a locale that was left loads no more chunks', async () => {
  const { server, start } = await setUp();
  const { i18n, need } = await start();
  await i18n.setLocale('fr');
  await need(['lazy']);

  expect(server.requests.filter((path) => path.includes('lazy'))).toEqual([
    '/app/chunks/fr/lazy.json',
  ]);
});

test('a locale that the build lacks is served by the nearest, with the CDN down', async () => {
  const { start } = await setUp({ [DE_MANIFEST]: 503 });
  const { i18n, need } = await start({ locale: 'de-AT' });
  await need(['lazy']);

  expect([i18n.locale, i18n.t('\0a'), i18n.t('\0b')]).toEqual(['de', 'entry de', 'lazy de']);
});

test('a locale that is not built in comes from the CDN', async () => {
  const manifest = { [DE_MANIFEST]: { chunks: { entry: 'fix' } } };
  const { server, start } = await setUp(manifest, { builtIn: ['en'] });
  const { i18n } = await start();

  expect(i18n.t('\0a')).toBe('fixed de');
  expect(server.requests).toEqual([DE_MANIFEST, '/cdn/bundles/fix.json']);
});

test('without the CDN, a locale that is not built in shows the source texts', async () => {
  const { start } = await setUp({ [DE_MANIFEST]: 503 }, { builtIn: ['en'] });
  const { i18n, need } = await start();
  await need(['lazy']);

  expect([i18n.t('\0a'), i18n.t('\0b')]).toEqual(['entry en', 'lazy en']);
});

test('a name that the build saw is found without a request', async () => {
  const { server, start } = await setUp({}, { cdnUrl: undefined });
  const { i18n, need } = await start();
  need(['', [['default', { 'errors.404': 'a' }]]]);

  expect(i18n.t('errors.404')).toBe('entry de');
  expect(server.requests).toEqual(['/app/chunks/de/entry.json']);
});

test('any other name loads its namespace, and is never taken for a compact ID', async () => {
  const { start } = await setUp();
  const { i18n } = await start();

  expect(i18n.t('a')).toBe('a');

  await vi.waitFor(() => expect(i18n.t('from.server')).toBe('rest de'));
  expect([i18n.t('a'), i18n.t('\0a')]).toEqual(['named a', 'entry de']);
});

test('a namespace that does not exist stops no switch', async () => {
  const { start } = await setUp();
  const { i18n } = await start();
  await i18n.loadNamespace('misspelled');

  await i18n.setLocale('fr');

  expect(i18n.t('\0a')).toBe('entry fr');
});

test("a page starts from the server's bundles, and downloads none of them", async () => {
  const fixed = { a: 'fixed de' };
  const hash = contentHash(JSON.stringify(fixed));
  const { server, start } = await setUp({
    [DE_MANIFEST]: { chunks: { entry: hash } },
    [`/cdn/bundles/${hash}.json`]: fixed,
  });
  const manifest = {
    chunks: { entry: ['a'], lazy: ['b'] },
    routes: [
      { module: 'main.ts', file: 'main.js', isEntry: true, chunks: ['entry'] },
      { module: 'lazy.ts', file: 'lazy.js', isEntry: false, chunks: ['lazy'] },
    ],
  };
  const onServer = await start();
  await onServer.need(['lazy']);
  await vi.waitFor(() => expect(onServer.i18n.t('\0a')).toBe('fixed de'));
  const state = JSON.stringify(await handOver(onServer.i18n, { manifest, modules: [] }));
  server.requests.length = 0;

  const { i18n } = await start(takeOver(JSON.parse(state)));

  expect(i18n.t('\0a')).toBe('fixed de');
  expect(state).not.toContain('lazy');
  await vi.waitFor(() => expect(i18n.store.version).toBe(2));
  expect(server.requests).toEqual([DE_MANIFEST]);
});
