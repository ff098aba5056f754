import axe from 'axe-core';
import type { Page } from 'playwright-core';

// react-aria's spoken announcements stay for some seconds, and name buttons that may be gone.
const run = `axe.run({ exclude: ['[data-live-announcer]'] })`;

/** What axe finds serious or critical on the page as it is now, in light and in dark. */
export async function seriousViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const found: string[] = [];
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await page.evaluate<axe.AxeResults>(run);
    for (const { id, impact, nodes } of violations) {
      if (impact === 'serious' || impact === 'critical')
        found.push(`${colorScheme}: ${id} at ${nodes[0]?.html}`);
    }
  }
  return found;
}
