import { basename } from 'node:path';
import { createLogger, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { withoutChromium } from '../../../e2e/support/chromium.ts';
import { openPage } from '../../../e2e/support/pages.ts';
import { startService } from '../../../server/testing/index.ts';
import { withVite } from './testing/bundlers.ts';
import { config, localeFile, shop, textOf } from './testing/shop.ts';
import { serveFolder } from './testing/static-server.ts';
import { shownAfter, visit } from './testing/visit.ts';
import localoom from './vite.ts';

const service = await startService();
const url = await service.listen();
process.env.LOCALOOM_TOKEN = service.token;
const inBrowser = test.skipIf(withoutChromium);
const patience = { timeout: 20_000 };
let projects = 0;

async function publishedShop() {
  const project = `shop-${++projects}`;
  const app = shop({}, { LOCALOOM_TOKEN: service.token });
  const connect = (to: string) =>
    app.write({ 'localoom.config.json': { ...config, project, url: to } });
  const api = async (method, path, body?) => {
    const response = await service.request(method, `/projects/${project}${path}`, body);
    expect(response.status).toBeLessThan(300);
    return response.body;
  };
  connect(url);
  expect(await app.run('push')).toMatchObject({ code: 0 });
  await api('POST', '/releases', {});

  async function save(name: string, locale: string, text: string) {
    const [{ id }] = (await api('GET', `/keys?name=${name}&namespace=default`)).items;
    await api('PUT', `/keys/${id}/translations/${locale}`, { text });
  }
  return { ...app, api, connect, save, publish: () => api('POST', '/releases', {}) };
}

/** An address at which nothing listens any more. */
async function closedUrl(): Promise<string> {
  const other = await startService();
  const address = await other.listen();
  await other.app.close();
  return address;
}

inBrowser('publishes reach a build: a fix, a key pushed later, and a new locale', async () => {
  const app = await publishedShop();
  app.write({
    'locales/en/default.json': {
      ...localeFile('en'),
      'late.local': '{n, plural, one {One} other {Many}}',
    },
    'src/pay.js': `import { t } from './i18n.js';
      export const view = () => [t('cart.full'), t('late.local', { n: 1 }), t('late.unknown')];`,
  });
  const built = await withVite(app, { builtInLocales: ['de'], preview: true, label: 'abc' });
  expect(built.log).toMatch(/not published yet.*\n {2}"late.local"/);
  expect(Object.keys(built.files).filter((path) => path.includes('/ar/'))).toEqual([]);
  const [build] = (await app.api('GET', '/builds')).items;
  expect(build).toMatchObject({ label: 'abc', builtInRelease: 1, expiresAt: expect.any(String) });

  const site = await serveFolder(built.folder);
  const page = await openPage();
  for (const locale of ['de', 'ar']) {
    await visit(page, site.url, locale);
    expect(await shownAfter(page, `go('pay')`)).toEqual([
      textOf(locale, 'cart.full'),
      'One',
      'late.unknown',
    ]);
  }
  // The service agrees on what the built-in copies hold.
  const { cdnUrl } = await app.api('GET', '');
  expect((await (await fetch(`${cdnUrl}/builds/${build.id}/de.json`)).json()).chunks).toEqual({});

  await app.api('POST', '/keys', { name: 'late.local', source: 'Pushed' });
  await app.api('POST', '/keys', { name: 'late.unknown', source: 'Known' });
  await app.api('POST', '/locales', { code: 'fr' });
  await app.save('cart.full', 'de', 'Voll');
  await app.save('cart.full', 'fr', 'Plein');
  await app.publish();

  const fresh = await openPage();
  for (const [locale, text] of [
    ['de', 'Voll'],
    ['fr', 'Plein'],
  ]) {
    await visit(fresh, site.url, locale);
    await expect
      .poll(() => shownAfter(fresh, `go('pay')`), patience)
      .toEqual([text, 'Pushed', 'Known']);
  }
});

inBrowser('a build on the preview channel shows a text that is not published', async () => {
  const app = await publishedShop();
  const site = await serveFolder((await withVite(app, { channel: 'preview' })).folder);
  await app.save('cart.empty', 'de', 'Entwurf');
  const page = await openPage();
  await visit(page, site.url, 'de');
  await expect.poll(() => shownAfter(page, `go('pay')`), patience).toContain('Entwurf');
});

test('code that stopped passing a value carries the text from the files', async () => {
  const app = await publishedShop();
  await app.save('cart.full', 'en', 'Full, {name}');
  await app.save('cart.empty', 'en', 'Empty, {name}');
  await app.publish();
  app.write({
    'src/pay.js': '',
    'src/cart.js': `import { t } from './i18n.js';
      export const view = () => [t('cart.full'), t('cart.empty', { name: 'Ada' })];`,
  });

  const { files, log } = await withVite(app);
  const bundles = Object.entries(files)
    .filter(([path]) => path.includes('/chunks/en/'))
    .join();
  expect(bundles).toContain(textOf('en', 'cart.full'));
  expect(bundles).toContain('Empty, ');
  expect(log).toMatch(/not published yet.*\n {2}"cart.full"$/m);
});

test('a value that only a translation needs is in the built-in copy until the manifest arrives', async () => {
  const app = await publishedShop();
  const build = (values: string) => {
    app.write({
      'src/main.js': `import { t } from './i18n.js'; document.title = t('cart.full', ${values});`,
    });
    return withVite(app);
  };
  await build(`{ name: 'Ada' }`);
  await app.save('cart.full', 'de', 'Voll, {name}');
  await app.publish();

  const { files } = await build('{}');
  const [path] = Object.entries(files).find(
    ([path, json]) => path.includes('/chunks/de/') && json.includes('Voll, '),
  )!;
  const [{ id }] = (await app.api('GET', '/builds')).items;
  const { cdnUrl } = await app.api('GET', '');
  const { chunks } = await (await fetch(`${cdnUrl}/builds/${id}/de.json`)).json();
  const bundle = await fetch(`${cdnUrl}/bundles/${chunks[basename(path, '.json')]}.json`);
  expect(Object.values(await bundle.json())).toContain(textOf('en', 'cart.full'));
});

test('without the service a build uses its snapshot, and the next one registers it', async () => {
  const app = await publishedShop();
  await app.save('cart.full', 'de', 'Voll');
  await app.publish();
  await withVite(app);

  app.connect(await closedUrl());
  app.write({ 'src/pay.js': 'export const view = () => [];' });
  await expect(withVite(app, { offline: 'fail' })).rejects.toThrow('Cannot reach Localoom');
  const offline = await withVite(app);
  expect(offline.log).toContain('Building from release 2 in .localoom/snapshot.json');
  expect(Object.values(offline.files).join()).toContain('"Voll"');
  expect((await withVite(app, { snapshot: 'none.json' })).log).toContain(
    'from the locale files alone',
  );

  app.connect(url);
  app.write({ 'src/help.js': 'export const view = () => [];' });
  await withVite(app);
  const ids = (await app.api('GET', '/builds')).items.map(({ id }) => id);
  expect(ids).toHaveLength(3);
  expect(ids.filter((id) => Object.values(offline.files).join().includes(id))).toHaveLength(1);
});

inBrowser(
  'in development, edits in a file and in the dashboard show without a reload',
  async () => {
    const app = await publishedShop();
    app.write({
      'src/pay.js': `import { t } from './i18n.js';\nexport const view = () => [t('cart.full'), t('typo')];`,
    });
    const warnings: string[] = [];
    const server = await createServer({
      root: app.root,
      configFile: false,
      cacheDir: '.vite',
      customLogger: { ...createLogger('silent'), warn: (line) => warnings.push(line) },
      server: { host: '127.0.0.1', port: 0 },
      plugins: [localoom()],
    });
    onTestFinished(() => server.close());
    await server.listen();
    const page = await openPage();
    await visit(page, server.resolvedUrls!.local[0], 'de');
    expect(await shownAfter(page, `go('pay')`)).toEqual([textOf('de', 'cart.full'), 'typo']);
    expect(warnings.join()).toContain('src/pay.js:2  "typo"');

    // A reload would lose the route.
    await app.save('cart.full', 'de', 'Aus dem Dashboard');
    await expect.poll(() => shownAfter(page), patience).toEqual(['Aus dem Dashboard', 'typo']);
    app.write({ 'locales/de/default.json': '{' });
    await expect.poll(() => warnings.join(), patience).toContain('locales/de/default.json:1');
    app.write({
      'locales/de/default.json': { ...localeFile('de'), 'cart.full': 'Aus der Datei', typo: 'Neu' },
    });
    await expect.poll(() => shownAfter(page), patience).toEqual(['Aus der Datei', 'Neu']);

    app.write({ 'src/server.js': `export { createI18n } from 'localoom';` });
    const i18n = (await server.ssrLoadModule('/src/server.js')).createI18n({ locale: 'de' });
    await i18n.ready;
    expect(i18n.t('cart.full')).toBe('Aus der Datei');
  },
);
