import type { Page } from 'playwright-core';
import { startServerProcess, type ServerProcess } from '../../server/testing/index.ts';
import { apiClient, createFirstAccount, signIn } from './dashboard.ts';
import { openPage } from './pages.ts';

let running: ServerProcess | undefined;
let projectCount = 0;

/**
 * A signed-in page and a new project with these texts, by locale and name. The keys get the IDs
 * a, b, c… The tests of one file share a server.
 */
export async function openTranslator(texts: Record<string, Record<string, string>>, settings = {}) {
  const isFirst = !running;
  const server = (running ??= await startServerProcess({}, { built: true }));
  const page = await openPage();
  if (isFirst) {
    await createFirstAccount(page, server);
  } else {
    await page.goto(server.url);
    await signIn(page);
    await page.getByRole('heading', { name: 'Projects' }).waitFor();
  }

  const send = apiClient(server);
  const slug = `shop-${++projectCount}`;
  const { cdnUrl } = await send('POST', '/projects', {
    slug,
    name: 'Shop',
    sourceLocale: 'en',
    ...settings,
  });
  const body = new FormData();
  for (const [locale, messages] of Object.entries(texts)) {
    body.append('files', new Blob([JSON.stringify(messages)]), `${locale}.json`);
  }
  const imported = await fetch(`${server.url}/api/v1/projects/${slug}/imports?format=json`, {
    method: 'POST',
    headers: { authorization: `Bearer ${server.token}` },
    body,
  });
  if (!imported.ok) throw new Error(await imported.text());

  return {
    page,
    cdnUrl: cdnUrl as string,
    /** Takes a path below the project. */
    api: (method: string, path: string, json?: unknown) =>
      send(method, `/projects/${slug}${path}`, json),
    open: (query: string) => page.goto(`${server.url}/projects/${slug}/translate?${query}`),
  };
}

/** Whether the page, or a column that is not meant to, scrolls sideways at a phone's width. */
export async function overflowsOnPhone(page: Page): Promise<boolean> {
  const size = page.viewportSize()!;
  await page.setViewportSize({ width: 360, height: 740 });
  const overflows = await page
    .locator('html, main, .workbench > div, .key-filters')
    .evaluateAll((boxes) => boxes.some((box) => box.scrollWidth > box.clientWidth));
  await page.setViewportSize(size);
  return overflows;
}
