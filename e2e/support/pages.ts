import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.ts';

const FAULT = /Content Security Policy|^Dashboard text: .*"(missing-|format-failed)/;

/**
 * A page in a browser of its own, closed when the test ends. An uncaught error, a breach of the
 * content security policy or a dashboard sentence that does not render fails the test.
 */
export async function openPage(options?: BrowserContextOptions): Promise<Page> {
  const browser = await launchChromium();
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    ...options,
  });
  context.setDefaultTimeout(20_000);

  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(String(error.error())));
  context.on('console', (message) => {
    if (FAULT.test(message.text())) faults.push(message.text());
  });
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  return context.newPage();
}
