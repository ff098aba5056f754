import { describe, expect, test } from 'vitest';
import { inCapitals, startMockProvider } from '../server/assist/machine/testing/mock-providers.ts';
import { seriousViolations } from './support/accessibility.ts';
import { withoutChromium } from './support/chromium.ts';
import { button, choose, editorInput, openScreen, save } from './support/dashboard.ts';
import { openTranslator, overflowsOnPhone } from './support/translator.ts';

const patience = { timeout: 20_000 };

describe.skipIf(withoutChromium)('machine drafts', { timeout: 180_000 }, () => {
  test('a locale is drafted through a cancel, the end of the quota and a mangled placeholder', async () => {
    const texts = Array.from({ length: 70 }, (_, n) => [`text.${n}`, `Text ${n} for {name}`]);
    const { page, api, open } = await openTranslator({
      en: { pay: 'Pay', ...Object.fromEntries(texts) },
      de: { pay: 'Zahlen' },
      pl: { pay: 'Zapłać' },
    });
    const mock = await startMockProvider('openai');
    mock.translate = (text) => (text.startsWith('Text 3 ') ? 'Text 3 für Name' : inCapitals(text));
    mock.quota = 45;
    await open('locale=de');
    await openScreen(page, 'Machine drafts');

    await page.getByText('No provider yet').waitFor();
    await button(page, 'Choose a provider').click();
    await choose(page, 'Provider', 'OpenAI-compatible');
    await page.getByLabel('URL').fill(mock.settings.url);
    await page.getByLabel('API key').fill('a-wrong-key');
    await page.getByLabel('Model').fill(mock.settings.model);
    await button(page, 'Save').click();
    await button(page, 'Test').click();
    await page.getByText('does not accept the API key').waitFor();
    await button(page, 'Change').click();
    expect(await page.getByLabel('API key').inputValue()).toBe('');
    await page.getByLabel('API key').fill(mock.settings.apiKey);
    await button(page, 'Save').click();
    await button(page, 'Test').click();
    await page.getByText('came back in German as “HELLO”').waitFor();

    // The job's second request is held until it has been cancelled.
    const earlier = mock.requests.length;
    let release;
    const held = new Promise<void>((resolve) => (release = resolve));
    mock.intercept = () => (mock.requests.length === earlier + 2 ? held : undefined);
    const german = page.getByRole('listitem', { name: 'German' });
    await button(german, 'Draft…').click();
    await page.getByText('70 untranslated texts').waitFor();
    await button(page, 'Start').click();
    await german.getByText('19 of 70 drafted').waitFor();
    expect(await german.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('28');
    await expect.poll(() => mock.requests.length, patience).toBe(earlier + 2);
    await button(german, 'Cancel').click();
    await german.getByText('Cancelled').waitFor();
    release();

    await button(german, 'Resume').click();
    await german.getByText('quota is used up').waitFor();
    await german.getByText('39 of 70 drafted').waitFor();
    expect(await seriousViolations(page)).toEqual([]);
    expect(await overflowsOnPhone(page)).toBe(false);

    mock.quota = Infinity;
    await button(german, 'Resume').click();
    await german.getByText('69 of 70 drafted').waitFor();
    await german.getByText('Done').waitFor();
    await german.getByText('1 untranslated', { exact: true }).waitFor();
    expect(mock.translated.filter((text) => text !== 'Hello')).toHaveLength(70);
    await button(german, 'Show 1 dropped').click();
    await page.getByRole('row', { name: 'text.3 The translation lost “name”.' }).waitFor();
    await button(page, 'Close').click();

    await german.getByRole('link', { name: 'Review drafts' }).click();
    await page.getByText('Machine draft', { exact: true }).first().waitFor();
    expect((await api('GET', '/keys/a/translations/de')).text).toBe('Zahlen');
  });

  test('the editor saves a marked draft, and only offers one over a person’s text', async () => {
    const { page, api, open } = await openTranslator({
      en: { hats: '{n, plural, one {# hat} other {# hats}}', pay: 'Pay' },
      pl: { pay: 'Zapłać' },
    });
    const mock = await startMockProvider('deepl');
    await api('PUT', '/machine-provider', mock.settings);
    const editor = page.locator('.editor-body');

    await open('locale=pl&key=a');
    await button(page, 'Draft by machine').click();
    await editor.getByText('Machine draft', { exact: true }).waitFor();
    expect(await page.getByRole('textbox', { name: /^Text in Polish/ }).count()).toBe(4);
    expect(await overflowsOnPhone(page)).toBe(false);
    await save(page);
    await editor.getByText('Translated', { exact: true }).waitFor();

    await open('locale=pl&key=b');
    mock.quota = 0;
    await button(page, 'Draft by machine').click();
    await editor.getByText('quota is used up').waitFor();
    mock.quota = Infinity;
    await button(page, 'Draft by machine').click();
    await editor.getByText('Not saved yet').waitFor();
    expect(await editorInput(page).textContent()).toBe('PAY');
    expect((await api('GET', '/keys/b/translations/pl')).text).toBe('Zapłać');
  });
});
