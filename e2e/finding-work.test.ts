import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { seriousViolations } from './support/accessibility.ts';
import { withoutChromium } from './support/chromium.ts';
import { button, choose, editorInput, save } from './support/dashboard.ts';
import { openTranslator, overflowsOnPhone } from './support/translator.ts';

const shop = {
  en: { cart: 'Cart', empty: 'Your cart is empty', hello: 'Hello {cart}', bye: 'Bye' },
  de: { cart: 'Korb', empty: 'Dein Korb ist leer', hello: 'Hallo {cart}' },
  ru: { cart: 'Корзина' },
};

const row = (page: Page, name: string) =>
  page.getByRole('option').filter({ has: page.locator('code', { hasText: name }) });

describe.skipIf(withoutChromium)('finding work', { timeout: 180_000 }, () => {
  test('a long list scrolls to its end with a bounded number of DOM nodes', async () => {
    const en = Object.fromEntries(
      Array.from({ length: 3000 }, (_, n) => [`key.${n}`, `Text ${n}`]),
    );
    const { page, api, open } = await openTranslator({ en, de: { 'key.0': 'Text' } });
    const nodes = () => page.locator('*').count();
    await open('locale=de');
    await page.getByText('3,000 keys').waitFor();
    const atStart = await nodes();

    while (!(await row(page, 'key.2999').isVisible())) {
      await page.locator('.key-scroller').evaluate((list) => list.scrollTo(0, list.scrollHeight));
      expect(await nodes()).toBeLessThan(atStart * 1.5);
    }

    await page.keyboard.press('Control+k');
    await page.keyboard.type('TEXT 299');
    await page.getByText('11 keys').waitFor();
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'key.299' }).waitFor();
    await page.keyboard.press('Alt+c');
    await page.keyboard.press('Control+Enter');
    await page.getByRole('heading', { name: 'key.2990' }).waitFor();
    const { items } = await api('GET', '/keys?locale=de&name=key.299');
    expect(items[0].translation.text).toBe('Text 299');
  });

  test('keys are reviewed, tagged, deleted and restored in bulk', async () => {
    const { page, api, open } = await openTranslator(shop);
    const names = async (query: string) =>
      (await api('GET', `/keys?${query}`)).items.map((key) => key.name);
    await open('locale=de');
    await button(page, 'Select all').click();
    await button(page, 'Mark German reviewed').click();
    await page.getByText('1 skipped: no text yet.').waitFor();
    expect(await names('locale=de&state=reviewed')).toEqual(['cart', 'empty', 'hello']);
    expect(await seriousViolations(page)).toEqual([]);

    await button(page, 'Tag…').click();
    await page.getByRole('textbox', { name: 'Tag' }).fill('old');
    await button(page, 'Add the tag').click();
    await button(page, 'Filters').click();
    await choose(page, 'Tag', 'old');
    await page.getByText('1 key', { exact: true }).waitFor();

    await page.getByRole('listbox', { name: 'Keys' }).press('Space');
    await button(page, 'Delete…').click();
    await button(page, 'Delete').click();
    await page.getByText('Nothing here').waitFor();
    expect(await names('deleted=true')).toEqual(['bye']);

    await choose(page, 'State', 'Deleted keys');
    await button(page, 'Select all').click();
    await button(page, 'Restore').click();
    await page.getByText('1 key changed.').waitFor();
    expect(await names('tag=old')).toEqual(['bye']);
  });

  test('a replacement is previewed first, and the grid shows its result', async () => {
    const { page, api, open } = await openTranslator(shop);
    await open('locale=de&locales=de,ru');
    await button(page, 'Replace').click();
    await page.getByRole('textbox', { name: 'Find' }).fill('Korb');
    await page.getByLabel('Replace with').fill('Wagen');
    await button(page, 'Preview').click();
    await page.getByRole('list', { name: 'Changes' }).getByText('cart', { exact: true }).click();
    expect((await api('GET', '/keys/b/translations/de')).text).toBe('Dein Korb ist leer');
    expect(await seriousViolations(page)).toEqual([]);
    await button(page, 'Replace in 1 text').click();
    await page.getByText('1 key changed.').waitFor();
    await button(page, 'Close').click();

    await page.getByRole('gridcell', { name: 'Dein Wagen ist leer' }).waitFor();
    await page.getByRole('gridcell', { name: 'Korb', exact: true }).waitFor();
    expect(await overflowsOnPhone(page)).toBe(false);
    await page.getByRole('gridcell', { name: 'Корзина' }).click();
    await editorInput(page).fill('Тележка');
    await save(page);
    await page.getByRole('gridcell', { name: 'Тележка' }).waitFor();
    expect(await seriousViolations(page)).toEqual([]);
  });

  test('a report’s row opens the editor, and next walks the report', async () => {
    const { page, api, open } = await openTranslator(shop);
    await api('POST', '/releases', {});
    await api('POST', '/builds', { chunks: { main: { ids: ['b', 'c'] } } });
    await open('');
    await page.goto(page.url().replace(/translate.*/, 'reports?kind=unused'));
    await page.getByRole('link', { name: 'cart', exact: true }).click();
    await button(page, 'Next key').click();
    await page.getByRole('heading', { name: 'bye' }).waitFor();
    expect(await button(page, 'Next key').isDisabled()).toBe(true);
  });
});
