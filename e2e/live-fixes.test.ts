import { expect, test } from 'vitest';
import { eventually } from '../server/testing/eventually.ts';
import { startServerProcess } from '../server/testing/index.ts';
import { withoutChromium } from './support/chromium.ts';
import { apiClient } from './support/dashboard.ts';
import { deployExampleShop } from './support/example-shop.ts';
import { openPage } from './support/pages.ts';

test.skipIf(withoutChromium)(
  'an app built once takes a fix and its rollback, and runs on without the service',
  { timeout: 240_000 },
  async () => {
    const server = await startServerProcess();
    const api = apiClient(server);
    const env = { LOCALOOM_URL: server.url, LOCALOOM_TOKEN: server.token };
    const { app, site } = await deployExampleShop(env);
    const builtIn = (locale, key) => JSON.parse(app.read(`locales/${locale}.json`))[key];
    async function publish(name, text) {
      const { items } = await api('GET', `/projects/shop/keys?name=${name}`);
      await api('PUT', `/projects/shop/keys/${items[0].id}/translations/de`, { text });
      await api('POST', '/projects/shop/releases', {});
    }

    const page = await openPage();
    const bundles = new Set();
    page.on(
      'request',
      (request) => request.url().includes('/bundles/') && bundles.add(request.url()),
    );
    const heading = () => page.locator('h1').textContent();
    const showsAfterFocus = (text) =>
      eventually(async () => {
        await page.evaluate(() => dispatchEvent(new Event('focus')));
        expect(await heading()).toBe(text);
      });
    await page.goto(`${site.url}about?locale=de`);
    expect(await heading()).toBe(builtIn('de', 'about.title'));

    await publish('about.title', 'Ein Versehen');
    await showsAfterFocus('Ein Versehen');
    expect(bundles.size).toBe(1);
    await page.reload();
    await page.getByRole('heading', { name: 'Ein Versehen' }).waitFor();

    await api('POST', '/projects/shop/releases/1/rollback');
    await showsAfterFocus(builtIn('de', 'about.title'));

    await publish('cart.title', 'Dein Korb');
    await page.goto(`${site.url}cart?locale=de`);
    await showsAfterFocus('Dein Korb');
    await page.goto(`${site.url}about?locale=de`, { waitUntil: 'networkidle' });
    expect(await heading()).toBe(builtIn('de', 'about.title'));

    await server.stop();
    const newcomer = await page.context().browser().newPage();
    for (const locale of ['en', 'de', 'ja', 'ar']) {
      for (const route of ['about', 'cart']) {
        await newcomer.goto(`${site.url}${route}?locale=${locale}`);
        expect(await newcomer.locator('h1').textContent()).toBe(builtIn(locale, `${route}.title`));
      }
    }
  },
);
