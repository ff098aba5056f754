import type { Page } from 'playwright-core';
import { startServerProcess } from '../../server/testing/index.ts';
import { apiClient, createFirstAccount } from './dashboard.ts';
import { openPage } from './pages.ts';

/** A fresh server with the project `shop`, and a page that is signed in as its admin. */
export async function installationWithShop({
  name = 'Shop',
  locales = ['de', 'fr'],
  env = {},
} = {}) {
  const server = await startServerProcess(env);
  const api = apiClient(server);
  const page = await openPage();
  await createFirstAccount(page, server);
  await api('POST', '/projects', { slug: 'shop', name, sourceLocale: 'en' });
  const shop = (method: string, path: string, body?: unknown) =>
    api(method, `/projects/shop${path}`, body);
  for (const code of locales) await shop('POST', '/locales', { code });
  return { server, page, api, shop };
}

/** Another person's page in the same browser, with cookies of its own. */
export async function anotherPerson(page: Page): Promise<Page> {
  const context = await page
    .context()
    .browser()!
    .newContext({ viewport: page.viewportSize(), locale: 'en-US' });
  context.setDefaultTimeout(20_000);
  return context.newPage();
}

export async function chooseFiles(page: Page, files: Record<string, string>): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose files' }).click();
  await (
    await chooser
  ).setFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(text),
    })),
  );
}
