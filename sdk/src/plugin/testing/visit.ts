import type { Page } from 'playwright-core';

/** Opens the shop, and waits until it shows its first texts. */
export async function visit(page: Page, url: string, locale: string): Promise<void> {
  await page.goto(`${url}?locale=${locale}`);
  // Not `waitForFunction`, which needs `eval`.
  await page.locator('body:has-text("«")').waitFor();
}

/** What the shop shows after a step, without its title. */
export async function shownAfter(page: Page, step = ''): Promise<string[]> {
  await page.evaluate(step);
  return (await page.textContent('body'))!.split('|').slice(1);
}
