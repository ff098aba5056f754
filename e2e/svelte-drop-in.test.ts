import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serveFolder } from '../sdk/src/plugin/testing/static-server.ts';
import { withoutChromium } from './support/chromium.ts';
import { openPage } from './support/pages.ts';
import { copyApp, viteBuild, watchPage } from './support/server-app.ts';

test.skipIf(withoutChromium)(
  'a svelte-i18n app with only its import changed works with the plugin, without a parser',
  async () => {
    const app = copyApp('e2e/fixtures/svelte-app', {});
    await viteBuild(app, {});
    const scripts = Object.entries(app.contents()).filter(([path]) => /^dist.*\.js$/.test(path));
    expect(scripts.map(([, code]) => code).join()).not.toMatch(/selectordinal|plural, one/);

    const site = await serveFolder(join(app.root, 'dist'));
    const page = await openPage();
    const { warnings } = watchPage(page);
    await page.goto(site.url);
    const shown = () => page.locator('p').allTextContents();

    await expect
      .poll(shown)
      .toEqual([
        'Hello <img src=x onerror=alert(1)>',
        '1,200 boxes',
        'First, Second',
        'Not found',
        'Only here, Ada',
        'Go <b>on</b>',
      ]);
    expect(await page.locator('body').getAttribute('data-first-render')).toContain('1,200 boxes');

    await page.getByRole('button').click();
    await expect
      .poll(shown)
      .toEqual([
        'Hallo <img src=x onerror=alert(1)>',
        '1.200 Kisten',
        'Erstens, Zweitens',
        'Nicht gefunden',
        'Only here, Ada',
        'Go <b>on</b>',
      ]);
    expect(await page.locator('html').getAttribute('lang')).toBe('de');
    expect(warnings).toEqual([]);
  },
);
