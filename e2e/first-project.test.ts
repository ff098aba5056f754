import { describe, expect, test } from 'vitest';
import { startServerProcess } from '../server/testing/index.ts';
import { withoutChromium } from './support/chromium.ts';
import { apiClient, button, createFirstAccount } from './support/dashboard.ts';
import { openPage } from './support/pages.ts';

describe.skipIf(withoutChromium)('a fresh installation', { timeout: 180_000 }, () => {
  test('gets its first project from files that can be read, or from the sample', async () => {
    const server = await startServerProcess({}, { built: true });
    const api = apiClient(server);
    const page = await openPage();
    await createFirstAccount(page, server);

    async function importFile(content: string) {
      const file = { name: 'en.json', mimeType: 'application/json', buffer: Buffer.from(content) };
      await page.locator('input[type=file]').first().setInputFiles(file);
      await page.getByLabel('Name').fill('Shop');
      await button(page, 'Create and import 1 file').click();
    }

    await importFile('{"a": ');
    await page.getByRole('alert').getByText('en.json').waitFor();
    expect((await api('GET', '/projects')).items).toEqual([]);
    await button(page, 'Cancel').click();
    await importFile('{"cart": "Cart"}');
    await page.waitForURL(/projects\/shop/);
    expect((await api('GET', '/projects/shop/keys')).items).toMatchObject([{ source: 'Cart' }]);

    await api('DELETE', '/projects/shop');
    await page.goto(server.url);
    await button(page, 'Open the sample project').click();
    await page.getByRole('link', { name: '1 broken in German' }).click();
    await page.getByRole('option', { name: /account.greeting/ }).click();
    await button(page, 'Fix it').waitFor();
  });
});
