import { expect, test } from 'vitest';
import { startService } from '../server/testing/index.ts';
import { withoutChromium } from './support/chromium.ts';
import { deployExampleShop } from './support/example-shop.ts';
import { openPage } from './support/pages.ts';

const service = await startService();
const env = { LOCALOOM_URL: await service.listen(), LOCALOOM_TOKEN: service.token };

test.skipIf(withoutChromium)('the example shop shows each route in each locale', async () => {
  const { app, site } = await deployExampleShop(env);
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
