import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { seriousViolations } from './support/accessibility.ts';
import { withoutChromium } from './support/chromium.ts';
import { button, editorInput, openScreen, save } from './support/dashboard.ts';
import { openTranslator, overflowsOnPhone } from './support/translator.ts';

const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

async function upload(page: Page, label: string, name: string, content: string): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await button(page, label).click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

async function download(page: Page, label: string): Promise<string> {
  const started = page.waitForEvent('download');
  await page.getByRole('link', { name: label }).click();
  return readFile(await (await started).path(), 'utf8');
}

describe.skipIf(withoutChromium)('help for the translator', { timeout: 180_000 }, () => {
  test('a suggestion is taken, and mended with a term of the glossary', async () => {
    const { page, api, open } = await openTranslator({
      en: { cart: 'Remove {product} from your cart', list: 'Remove {name} from your list' },
      de: { list: '{name} entfernen aus: Liste' },
    });
    await api('POST', '/glossary', { term: 'cart', translations: { de: 'Warenkorb' } });
    await open('locale=de&key=a');
    const memory = panel(page, 'Memory');
    const warning = page.getByText('The glossary translates “cart” as “Warenkorb”.');

    expect(await page.locator('.editor-source .term').innerText()).toBe('cart');
    expect(await memory.locator('del').innerText()).toBe('list');
    await button(memory, 'Use').click();
    await warning.waitFor();
    expect(await seriousViolations(page)).toEqual([]);
    expect(await overflowsOnPhone(page)).toBe(false);

    await editorInput(page).press('End');
    await page.keyboard.press('Control+Shift+ArrowLeft');
    await button(panel(page, 'Glossary'), 'Insert Warenkorb').click();
    await warning.waitFor({ state: 'detached' });
    await save(page);
    expect(await api('GET', '/keys/a/translations/de')).toMatchObject({
      text: '{product} entfernen aus: Warenkorb',
      problems: [],
    });

    await page.keyboard.press('Alt+U');
    await warning.waitFor();
  });

  test('a dismissed warning stays away until it is asked for again', async () => {
    const { page, open } = await openTranslator({
      en: { ask: 'Delete the list?' },
      de: { ask: 'Liste löschen' },
    });
    await open('locale=de&key=a');
    const warning = page.getByRole('list', { name: 'Problems' }).getByText('a question mark');

    await button(page, 'Dismiss').click();
    await warning.waitFor({ state: 'detached' });
    await page.reload();
    await panel(page, 'Dismissed warnings').getByText('a question mark').waitFor();
    expect(await warning.count()).toBe(0);

    await button(page, 'Warn again').click();
    await warning.waitFor();
  });

  test('terms are added, imported, translated and exported', async () => {
    const { page, open } = await openTranslator({ en: { a: 'Size' }, de: { a: 'Größe' } });
    await open('locale=de');
    await openScreen(page, 'Glossary');
    const dialog = page.getByRole('dialog');

    await button(page, 'Add term').click();
    await dialog.getByLabel('Term', { exact: true }).fill('Localoom');
    await dialog.getByText('Do not translate').click();
    await button(dialog, 'Add term').click();
    await dialog.waitFor({ state: 'detached' });
    await upload(
      page,
      'Import CSV',
      'terms.csv',
      'term;note;owner\nsize;<b>Of clothes</b>;Sales\n',
    );
    await page.getByText('1 term added').waitFor();
    await page.getByText('The column "owner" is not read.').waitFor();
    await button(page, 'Edit size').click();
    await dialog.getByLabel('German').fill('Größe');
    await button(dialog, 'Save').click();
    await dialog.waitFor({ state: 'detached' });

    expect(await page.getByRole('row', { name: /^size/ }).innerText()).toMatch(
      /<b>Of clothes<\/b>\s+Größe/,
    );
    expect(await download(page, 'Export CSV')).toContain(
      'Localoom,,yes,\r\nsize,<b>Of clothes</b>,,Größe',
    );
    expect(await seriousViolations(page)).toEqual([]);
    expect(await overflowsOnPhone(page)).toBe(false);
  });

  test('a TMX file fills a locale with drafts', async () => {
    const { page, api, open } = await openTranslator({
      en: { pay: 'Pay now', later: 'Pay later', back: 'Back' },
      fr: { back: 'Retour' },
    });
    await open('locale=fr');
    await openScreen(page, 'Memory');
    const unit =
      '<tuv xml:lang="en-US"><seg>Pay now</seg></tuv><tuv xml:lang="fr-FR"><seg>Payer</seg></tuv>';

    await page.getByText('an exact match for 0 of 2 untranslated keys').waitFor();
    await upload(page, 'Import TMX', 'old.tmx', `<tmx><body><tu>${unit}</tu></body></tmx>`);
    await page.getByText('an exact match for 1 of 2 untranslated keys').waitFor();
    await button(page, 'Fill as drafts').click();
    await page.getByText('Saved 1 draft.').waitFor();

    expect(await api('GET', '/keys/a/translations/fr')).toMatchObject({
      text: 'Payer',
      state: 'draft',
    });
    expect(await download(page, 'Export TMX')).toMatch(/<seg>Retour[^]*<seg>Payer/);
    expect(await seriousViolations(page)).toEqual([]);
    expect(await overflowsOnPhone(page)).toBe(false);
  });
});
