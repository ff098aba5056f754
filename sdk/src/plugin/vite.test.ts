import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { withoutChromium } from '../../../e2e/support/chromium.ts';
import { openPage } from '../../../e2e/support/pages.ts';
import { withVite } from './testing/bundlers.ts';
import { config, localeFile, routes, shop, textOf } from './testing/shop.ts';
import { serveFolder } from './testing/static-server.ts';
import { shownAfter, visit } from './testing/visit.ts';

const inBrowser = test.skipIf(withoutChromium);
const german = (names) => names.map((name) => textOf('de', name));

inBrowser.each(['./', '/shop/'])(
  'with the base %s, a route with styles takes one round',
  async (base) => {
    const app = shop({
      'localoom.config.json': { ...config, globals: ['__t'] },
      'src/pay.css': 'body { color: red }',
      'src/pay.js': `import './pay.css'; import { t } from './i18n.js'; export const view = () => [t('cart.empty')];`,
      'src/help.js': `export const view = () => [__t('menu.home')];`,
    });
    app.write({ 'src/i18n.js': `${app.read('src/i18n.js')} globalThis.__t = t;` });
    const site = await serveFolder((await withVite(app, {}, { base })).folder, '/shop/');
    const page = await openPage();
    await visit(page, site.url, 'de-AT');

    for (const [route, name, requests] of [
      ['pay', 'cart.empty', 3],
      ['help', 'menu.home', 2],
    ]) {
      site.forget();
      site.holdUntil = (paths) => paths.length >= requests;
      expect(await shownAfter(page, `go('${route}')`)).toEqual(german([name]));
      expect(site.rounds).toEqual(Array(requests).fill(1));
    }
  },
);

inBrowser('a worker and a second page get their own messages', async () => {
  const app = shop({
    'other.html':
      '<!doctype html><meta charset="utf-8"><script type="module" async src="/src/other.js"></script>',
    'src/other.js': `
      import { i18n, t } from './i18n.js';
      await i18n.ready;
      new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage =
        ({ data }) => (document.body.textContent = ['', t('red'), data].join('|'));`,
    'src/worker.js': `
      import { createI18n } from 'localoom';
      const i18n = createI18n({ locale: 'de' });
      i18n.ready.then(() => postMessage(i18n.t('menu.home')));`,
  });
  const input = ['index.html', 'other.html'].map((name) => join(app.root, name));
  const site = await serveFolder(
    (await withVite(app, {}, { build: { rolldownOptions: { input } } })).folder,
  );
  const page = await openPage();

  await visit(page, `${site.url}other.html`, 'de');
  expect(await shownAfter(page)).toEqual(german(['red', 'menu.home']));
  expect(site.requests.filter((path) => path.endsWith('.json'))).toHaveLength(2);
  await visit(page, site.url, 'de');
  expect(await shownAfter(page, `go('cart')`)).toEqual(german(routes.cart));
});

test('a server build has every message at hand, in a locale for each request', async () => {
  const app = shop({
    'src/server.js': `
      import { createI18n } from 'localoom';
      const i18n = createI18n({ locale: 'en' });
      export async function render(locale, name) {
        const reader = i18n.forLocale(locale);
        await reader.ready;
        return [i18n.forLocale(locale).t('app.title'), reader.t(name)];
      }`,
  });
  const { folder } = await withVite(app, {}, { build: { ssr: 'src/server.js' } });
  const { render } = await import(pathToFileURL(join(folder, 'server.mjs')).href);
  expect(await Promise.all([render('de', 'from.server'), render('ar', '__proto__')])).toEqual([
    german(['app.title', 'from.server']),
    [textOf('ar', 'app.title'), textOf('ar', '__proto__')],
  ]);
});

test('a library that leaves the runtime to its users keeps its key names', async () => {
  const lib = { entry: 'src/cart.js', formats: ['es'], fileName: 'lib' };
  const { files } = await withVite(
    shop(),
    {},
    { build: { lib, rolldownOptions: { external: ['localoom'] } } },
  );
  expect(Object.keys(files)).toEqual(['lib.mjs', 'lib.mjs.map']);
  expect(files['lib.mjs']).toContain("Don't go yet!");
});

test('a new key changes only the script that uses it, and the loader', async () => {
  const app = shop();
  const output = { entryFileNames: '[name].js', chunkFileNames: '[name].js' };
  const build = async () =>
    (await withVite(app, {}, { build: { rolldownOptions: { output } } })).files;
  const before = await build();
  app.write({
    'locales/en/default.json': { 'a.new': 'New', ...localeFile('en') },
    'src/pay.js': app.read('src/pay.js').replace('cart.empty', 'a.new'),
  });
  const changed = Object.entries(await build()).filter(
    ([path, code]) => path.endsWith('.js') && before[path] !== code,
  );
  expect(changed.map(([path]) => path).sort()).toEqual([
    expect.stringMatching(/^localoom-/),
    'pay.js',
  ]);
});

test('an unknown key and a broken translation are reported, and the source text stands in', async () => {
  const app = shop({
    'locales/de/default.json': { ...localeFile('de'), 'cart.full': 'Voll {wer}' },
  });
  app.write({ 'src/pay.js': app.read('src/pay.js').replace('cart.empty', 'cart.emtpy') });
  const { log, files } = await withVite(app);
  expect(log).toContain('src/pay.js:6  "cart.emtpy" in pay or default');
  expect(log).toMatch(/locales\/de\/default.json:4: "cart.full" \(de\): .*\{wer\}/);
  const bundles = Object.entries(files)
    .filter(([path]) => path.includes('/chunks/de/'))
    .join();
  expect(bundles).toContain(textOf('en', 'cart.full'));
  expect(bundles).not.toContain('Voll');
});

test('a locale file that cannot be read fails the build with its place', async () => {
  const app = shop({ 'locales/de/default.json': '{\n"a": ' });
  await expect(withVite(app)).rejects.toThrow('locales/de/default.json:2');
});
