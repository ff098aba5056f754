import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { withoutChromium } from '../../../e2e/support/chromium.ts';
import { openPage } from '../../../e2e/support/pages.ts';
import { startService } from '../../../server/testing/index.ts';
import { createI18n } from '../runtime/index.ts';
import { withVite } from './testing/bundlers.ts';
import { config, localeFile, shop, textOf } from './testing/shop.ts';
import { serveFolder } from './testing/static-server.ts';
import { shownAfter, visit } from './testing/visit.ts';
import localoom from './vite.ts';

const service = await startService();
process.env.LOCALOOM_TOKEN = service.token;
const inBrowser = test.skipIf(withoutChromium);

const url = await service.listen();
let projects = 0;

async function publishedShop() {
  const project = `shop-${++projects}`;
  const app = shop({}, { LOCALOOM_TOKEN: service.token });
  app.write({
    'localoom.config.json': { ...config, project, url },
    'locales/en/default.json': { ...localeFile('en'), 'cart.empty': 'Pay' },
  });
  await app.run('push');
  await service.request('POST', `/projects/${project}/releases`, {});
  return { ...app, project };
}

async function expectPseudoLocalesAt(url: string): Promise<void> {
  const page = await openPage();
  await visit(page, url, 'qps-Latn');
  expect(await shownAfter(page, `go('pay')`)).toContain('[Þááýý]');

  expect(await shownAfter(page, `i18n.setLocale('qps-Arab')`)).toContain(
    '\u200f\u202ePay\u202c\u200f',
  );
  expect(await page.getAttribute('html', 'dir')).toBe('rtl');

  expect(await shownAfter(page, `i18n.setLocale('fa')`)).toContain('Pay');
}

inBrowser('the development server has them', async () => {
  const app = await publishedShop();
  const server = await createServer({
    root: app.root,
    configFile: false,
    cacheDir: '.vite',
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0 },
    plugins: [localoom()],
  });
  onTestFinished(() => server.close());
  await server.listen();

  await expectPseudoLocalesAt(server.resolvedUrls!.local[0]);
});

inBrowser('a build on the preview channel has them', async () => {
  const site = await serveFolder(
    (await withVite(await publishedShop(), { channel: 'preview' })).folder,
  );

  await expectPseudoLocalesAt(site.url);
});

inBrowser('a production build shows the source locale instead', async () => {
  const site = await serveFolder((await withVite(await publishedShop())).folder);
  const page = await openPage();
  await visit(page, site.url, 'qps-Latn');

  expect(await page.textContent('body')).toBe(textOf('en', 'app.title'));
});

test('an app without the plugin reads them from the preview URL, with the source’s plural rules', async () => {
  const { project } = await publishedShop();
  const source = '{n, plural, one {# hat} other {# hats}}';
  await service.request('POST', `/projects/${project}/keys`, { name: 'hats', source });
  const { previewUrl } = (await service.request('GET', `/projects/${project}/delivery`)).body;

  const i18n = createI18n({ cdnUrl: previewUrl, locale: 'qps-Latn' });
  await i18n.ready;

  expect([1, 1200].map((n) => i18n.t('hats', { n }))).toEqual(['[1 ĥáááţ]', '[1,200 ĥááááţš]']);
});
