import { build } from 'esbuild';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium, withoutChromium } from '../../../e2e/support/chromium.ts';
import { compileMessages } from '../compiler/index.ts';
import { handOver } from '../runtime/hydration.ts';
import { createI18n } from '../runtime/index.ts';
import { serveFiles } from '../runtime/testing/file-server.ts';
import { App } from './fixtures/counter.tsx';

const clicks = (word) => compileMessages({ clicks: `<b>{count}</b> ${word}` });

async function openServerRenderedPage(cdn) {
  const i18n = createI18n({ cdnUrl: cdn.url, locale: 'de' });
  await i18n.ready;
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <div id="app">${renderToString(<App i18n={i18n} />)}</div>
    <script id="state" type="application/json">${JSON.stringify(await handOver(i18n))}</script>
    <script type="module" src="/client.js"></script>`;
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/fixtures/client.tsx`],
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
  });

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (line) => /error|warning/.test(line.type()) && complaints.push(line.text()));

  const headers = { 'content-security-policy': "script-src 'self'" };
  await page.route(`${cdn.url}/`, (route) =>
    route.fulfill({ body: html, contentType: 'text/html', headers }),
  );
  await page.route('**/client.js', (route) =>
    route.fulfill({ body: outputFiles[0].text, contentType: 'text/javascript' }),
  );
  cdn.requests.length = 0;
  await page.goto(cdn.url);
  await page.waitForSelector('[data-started]');
  return { page, complaints };
}

test.skipIf(withoutChromium)(
  'a page hydrates, and keeps its state through a fix and a switch',
  async () => {
    const cdn = await serveFiles({
      '/index.json': { sourceLocale: 'de', locales: ['de', 'ar'], namespaces: ['default'] },
      '/compiled/de/default.json': clicks('Kliks'),
      '/compiled/ar/default.json': clicks('نقرات'),
    });
    const { page, complaints } = await openServerRenderedPage(cdn);

    await page.click('#count');
    await page.getByText('2 Kliks').waitFor();
    expect(cdn.requests).toEqual([]);

    cdn.files['/compiled/de/default.json'] = clicks('Klicks');
    await page.evaluate(() => dispatchEvent(new Event('focus')));
    await page.getByText('2 Klicks').waitFor();

    await page.click('#arabic');
    await page.getByText('2 نقرات').waitFor();
    expect(await page.locator('html[lang=ar][dir=rtl]').count()).toBe(1);
    expect(complaints).toEqual([]);
  },
);
