import { cpSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { appFolder } from '../sdk/src/cli/testing/app-folder.ts';
import { serveFolder } from '../sdk/src/plugin/testing/static-server.ts';
import { startService } from '../server/testing/index.ts';
import { withoutChromium } from './support/chromium.ts';
import { openPage } from './support/pages.ts';

const repository = resolve(import.meta.dirname, '..');
const service = await startService();
const env = { LOCALOOM_URL: await service.listen(), LOCALOOM_TOKEN: service.token };

test.skipIf(withoutChromium)('the example shop shows each route in each locale', async () => {
  const app = appFolder({}, env);
  cpSync(join(repository, 'examples/react-vite'), app.root, {
    recursive: true,
    filter: (path) => !/[\\/](dist|node_modules|\.localoom)$/.test(path),
  });
  symlinkSync(join(repository, 'node_modules'), join(app.root, 'node_modules'), 'junction');
  expect(await app.run('push')).toMatchObject({ code: 0 });
  expect(await app.run('publish')).toMatchObject({ code: 0 });
  for (const [name, value] of Object.entries({ ...env, NODE_ENV: 'production' }))
    vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  await build({ root: app.root, logLevel: 'error' });

  const site = await serveFolder(join(app.root, 'dist'));
  const page = await openPage();
  const headings = {
    '': 'home.title',
    'products/scarf': 'products.scarf.name',
    cart: 'cart.title',
    about: 'about.title',
    nowhere: 'notFound.title',
  };
  for (const locale of ['en', 'de', 'ja', 'ar']) {
    const texts = JSON.parse(app.read(`locales/${locale}.json`));
    site.forget();
    for (const [path, key] of Object.entries(headings)) {
      await page.goto(`${site.url}${path}?locale=${locale}`);
      expect(await page.locator('h1').textContent()).toBe(texts[key].replace(/<\/?em>/g, ''));
    }
    expect(await page.locator('html').getAttribute('dir')).toBe(locale === 'ar' ? 'rtl' : 'ltr');
    const messages = site.requests.filter((path) => path.endsWith('.json'));
    expect(messages.filter((path) => !path.includes(`/chunks/${locale}/`))).toEqual([]);
  }

  const { body: builds } = await service.request('GET', '/projects/shop/builds');
  expect(builds.items).toMatchObject([{ builtInRelease: 1, chunks: 6, keys: 41 }]);
});
