import { describe, expect, test } from 'vitest';
import { seriousViolations } from './support/accessibility.ts';
import { withoutChromium } from './support/chromium.ts';
import { choose, openScreen } from './support/dashboard.ts';
import { openTranslator } from './support/translator.ts';

describe.skipIf(withoutChromium)('pseudo-locales', { timeout: 180_000 }, () => {
  test('the dashboard previews and exports them', async () => {
    const { page, open } = await openTranslator({
      en: { greeting: 'Hi <b>{name}</b>, pay 10 now!' },
    });
    await open('locale=en&key=a');
    const preview = page.getByRole('region', { name: 'Preview', exact: true });
    const output = preview.locator('output');
    await preview.getByLabel('name').fill('Ada');

    await preview.getByRole('combobox').selectOption('Pseudo: lengthened');
    expect(await output.textContent()).toBe('[Ĥíí Ada, þááýý 10 ñóóóŵ!]');
    await preview.getByRole('combobox').selectOption('Pseudo: right to left');
    expect(await output.getAttribute('dir')).toBe('rtl');
    expect(await output.textContent()).toContain('\u202epay\u202c');
    expect(await seriousViolations(page)).toEqual([]);

    await openScreen(page, 'Export');
    await choose(page, 'Locales', 'Pseudo: lengthened');
    await page.getByText('qps-Latn.json').waitFor();
  });
});
