import { describe, expect, test } from 'vitest';
import { startServerProcess } from '../server/testing/index.ts';
import { seriousViolations } from './support/accessibility.ts';
import { withoutChromium } from './support/chromium.ts';
import {
  apiClient,
  button,
  choose,
  createFirstAccount,
  editorInput,
  openScreen,
  save,
  signIn,
} from './support/dashboard.ts';
import { openPage } from './support/pages.ts';

async function freshInstallation() {
  const server = await startServerProcess();
  const page = await openPage();
  await createFirstAccount(page, server);
  return { page, api: apiClient(server) };
}

describe.skipIf(withoutChromium)('the dashboard', { timeout: 120_000 }, () => {
  test('typed text survives a reload, an expired sign-in and a conflict', async () => {
    const { page, api } = await freshInstallation();
    await button(page, 'Open the sample project').click();
    await page.getByRole('link', { name: '1 broken in German' }).click();
    await page.getByRole('option', { name: /account.greeting/ }).click();
    const problems = page.getByRole('list', { name: 'Problems' });
    await problems.getByRole('button').first().waitFor();
    expect(await button(page, 'Save').isDisabled()).toBe(true);
    expect(await seriousViolations(page)).toEqual([]);

    const mine = 'Willkommen zurück, {name}!';
    await problems.getByRole('button').first().click();
    await page.reload();
    expect(await editorInput(page).inputValue()).toBe(mine);

    await page.getByRole('region', { name: 'History' }).getByText('Imported by').waitFor();
    await page.context().clearCookies();
    await button(page, 'Save').click();
    await signIn(page);
    expect(await editorInput(page).inputValue()).toBe(mine);

    const id = new URL(page.url()).searchParams.get('key');
    const path = `/projects/sample-bookshop/keys/${id}/translations/de`;
    await page.getByRole('region', { name: 'History' }).getByText('Imported by').waitFor();
    await api('PUT', path, { text: 'Hallo {name}!' });
    await button(page, 'Save').click();
    await page.getByRole('alert').getByText('Hallo {name}!').waitFor();
    expect(await editorInput(page).inputValue()).toBe(mine);
    expect(await api('GET', path)).toMatchObject({ text: 'Hallo {name}!' });

    await button(page, 'Keep mine').click();
    await save(page, 'Mark reviewed');
    expect(await api('GET', path)).toMatchObject({ text: mine, state: 'reviewed' });
    await page.getByRole('region', { name: 'History' }).getByText('Hallo {name}!').waitFor();
  });

  test('files start a project, whose new locale is translated by keyboard', async () => {
    const { page, api } = await freshInstallation();
    const texts = Object.fromEntries(
      Array.from({ length: 300 }, (_, n) => [`key.${n}`, `Text ${n}`]),
    );

    async function importFile(content) {
      const file = { name: 'en.json', mimeType: 'application/json', buffer: Buffer.from(content) };
      await page.locator('input[type=file]').first().setInputFiles(file);
      await page.getByLabel('Name').fill('Shop');
      await button(page, 'Create and import 1 file').click();
    }

    await importFile('{"a": ');
    await page.getByRole('alert').getByText('en.json').waitFor();
    expect((await api('GET', '/projects')).items).toEqual([]);
    await button(page, 'Cancel').click();
    await importFile(JSON.stringify(texts));

    await button(page, 'Add locale').click();
    await page.getByLabel('Locale code').fill('ar');
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: '300 untranslated in Arabic' }).waitFor();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await seriousViolations(page)).toEqual([]);

    await openScreen(page, 'Translate');
    await choose(page, 'State', 'Untranslated');
    await page.getByLabel('Search names and texts').fill('Text 29');
    await page.getByText('11 keys').waitFor();
    await button(page, 'Start with the first').click();
    expect(await editorInput(page).evaluate((input) => getComputedStyle(input).direction)).toBe(
      'rtl',
    );
    await page.keyboard.insertText('نص');
    await page.keyboard.press('Control+Enter');
    await page.getByRole('heading', { name: 'key.290' }).waitFor();
    await page.keyboard.insertText('{');
    await save(page, 'Save as draft');

    const { items } = await api('GET', '/projects/shop/keys?locale=ar&q=Text 29&limit=2');
    expect(items.map((key) => key.translation)).toMatchObject([
      { text: 'نص', state: 'translated' },
      { text: '{', state: 'draft', broken: true },
    ]);

    await button(page, 'Clear search').click();
    await page.getByText('298 keys').waitFor();
    expect(await page.getByRole('option').count()).toBeLessThan(40);

    await button(page, 'Sign out').click();
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
    expect((await page.request.get(new URL('/api/v1/session', page.url()).href)).status()).toBe(
      401,
    );
  });
});
