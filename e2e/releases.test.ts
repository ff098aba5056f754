import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { serveOnLoopback } from '../server/testing/receiver.ts';
import { seriousViolations } from './support/accessibility.ts';
import { withoutChromium } from './support/chromium.ts';
import { button, choose, copiedText, openScreen } from './support/dashboard.ts';
import { installationWithShop } from './support/team.ts';

describe.skipIf(withoutChromium)('the dashboard', { timeout: 240_000 }, () => {
  test('publishes one locale, compares, rolls back, retires a build and exports a report', async () => {
    const { page, server, shop } = await installationWithShop();
    const { id } = await shop('POST', '/keys', { name: 'pay', source: 'Pay' });
    await shop('PUT', `/keys/${id}/translations/de`, { text: 'Zahlen' });
    await shop('POST', '/releases', {});
    await shop('POST', '/builds', {
      label: 'v1',
      builtInRelease: 1,
      chunks: { main: { ids: [id] } },
    });
    await shop('PUT', `/keys/${id}/translations/de`, { text: 'Zählen' });
    await shop('PUT', `/keys/${id}/translations/fr`, { text: 'Payer' });
    const { cdnUrl, missingKeysUrl } = await shop('GET', '/delivery');
    const live = async (locale) =>
      (await (await fetch(`${cdnUrl}/messages/${locale}/default.json`)).json()).pay;

    await page.goto(`${server.url}/projects/shop/publish`);
    await choose(page, 'Locales', 'German');
    await button(page, 'Publish 1 locale').click();
    await page.getByText('Release 2 is live.').waitFor();
    expect([await live('de'), await live('fr')]).toEqual(['Zählen', 'Pay']);

    await openScreen(page, 'Releases');
    await page.getByRole('link', { name: 'Release 2' }).click();
    expect(await page.getByRole('deletion').innerText()).toContain('Zahlen');
    await page.getByRole('link', { name: 'All releases' }).click();
    await button(page, 'Roll back to 1').click();
    await button(page.getByRole('dialog'), 'Roll back').click();
    await page.getByText('brought back the texts of release 1').waitFor();
    expect(await live('de')).toBe('Zahlen');

    await openScreen(page, 'Builds');
    await button(page, 'Retire v1').click();
    await button(page, 'Retire build').click();
    await page.getByText('Retired', { exact: true }).waitFor();

    const keys = [{ name: 'coupon', locale: 'de', page: '/cart' }];
    await fetch(missingKeysUrl, { method: 'POST', body: JSON.stringify({ keys }) });
    await openScreen(page, 'Missing keys');
    await page.getByRole('link', { name: 'Unknown' }).click();
    await page.getByText('Reported once').waitFor();
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download CSV' }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toContain('"coupon","de"');
    await button(page, 'Dismiss coupon').click();
    await page.getByText('Nothing is unknown').waitFor();
  });

  test('adds a webhook, shows a failed test event and sends it again', async () => {
    const env = { LOCALOOM_WEBHOOK_ALLOW_PRIVATE: 'true' };
    const { page, server } = await installationWithShop({ env });
    const answers = [500, 200];
    const url = await serveOnLoopback((_request, response) =>
      response.writeHead(answers.shift()).end('<b>busy</b>'),
    );

    await page.goto(`${server.url}/projects/shop/webhooks`);
    await button(page, 'New webhook').click();
    await page.getByLabel('URL').fill(url);
    await button(page, 'Add webhook').click();
    expect(await copiedText(page, 'Signing secret')).toMatch(/^whsec_/);

    await button(page, 'Send a test event').click();
    await page.locator('summary').getByText('Failed').click();
    expect(await page.getByRole('list', { name: 'Attempts' }).innerText()).toMatch(
      /Status 500.*<b>busy<\/b>/s,
    );
    expect(await seriousViolations(page)).toEqual([]);
    await button(page, 'Send again').click();
    await page.locator('summary').getByText('Delivered').waitFor();
  });
});
