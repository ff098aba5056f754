import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { seriousViolations } from './support/accessibility.ts';
import { withoutChromium } from './support/chromium.ts';
import { button, editorInput, openScreen, save, signIn } from './support/dashboard.ts';
import { openTranslator, overflowsOnPhone } from './support/translator.ts';

const form = (page: Page, label: string) =>
  page.getByRole('textbox', { name: `Text in Arabic: ${label}`, exact: true });
const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

describe.skipIf(withoutChromium)('the editor', { timeout: 180_000 }, () => {
  test('an Arabic plural is translated without seeing a brace, reviewed and published', async () => {
    const { page, api, open, cdnUrl } = await openTranslator({
      en: {
        items: '{count, plural, one {# book} other {# books}} in <b>{place}</b>',
        next: 'Next',
      },
      ar: { next: 'التالي' },
    });
    await open('locale=ar&key=a');
    const forms = {
      '0': 'لا كتب',
      '1': 'كتاب واحد',
      '2': 'كتابان',
      '3–10, 103': '# كتب',
      '11–99': '# كتابًا',
      '100–102, 200': '# كتاب',
    };
    for (const [label, text] of Object.entries(forms)) {
      await form(page, label).and(page.locator(':focus')).waitFor();
      await page.keyboard.type(`${text} في `);
      await page.keyboard.press('Alt+2');
      await button(page, 'Insert place').click();
      expect(await page.locator('body').innerText()).not.toMatch(/[{}]/);
      expect(await button(page, 'Save').isEnabled()).toBe(label === '100–102, 200');
      await page.keyboard.press('Tab');
    }

    // The arrows follow the text from right to left, and step over each chip whole.
    await form(page, '11–99').press('Home');
    for (const key of ['ArrowLeft', '!', 'End', 'ArrowRight', 'ArrowRight', '?']) {
      await page.keyboard.press(key);
    }
    expect(await form(page, '11–99').textContent()).toBe('# count! كتابًا في b?place/b');
    for (const key of ['Backspace', 'Home', 'ArrowLeft', 'Delete']) await page.keyboard.press(key);

    await form(page, '2').click();
    const preview = panel(page, 'Preview');
    await preview.getByLabel('place').fill('السلة');
    expect(await preview.getByRole('status').innerText()).toBe('كتابان في السلة');
    expect(await editorInput(page).evaluate((input) => getComputedStyle(input).direction)).toBe(
      'rtl',
    );
    expect(await seriousViolations(page)).toEqual([]);
    expect(await overflowsOnPhone(page)).toBe(false);

    const branches = ['zero', 'one', 'two', 'few', 'many', 'other'].map(
      (category, index) => `${category} {${Object.values(forms)[index]} في <b>{place}</b>}`,
    );
    const text = `{count, plural, ${branches.join(' ')}}`;
    await button(page, 'ICU').click();
    expect(await editorInput(page).innerText()).toBe(text);
    await button(page, 'ICU').click();
    await page.keyboard.press('Control+Shift+Enter');
    await page.getByRole('heading', { name: 'next' }).waitFor();
    expect(await api('GET', '/keys/a/translations/ar')).toMatchObject({ text, state: 'reviewed' });

    await openScreen(page, 'Publish');
    await page
      .getByRole('main')
      .getByRole('button', { name: /^Publish/ })
      .first()
      .click();
    const shipped = async () =>
      (await (await fetch(`${cdnUrl}/messages/ar/default.json`)).json()).items;
    await expect.poll(shipped, { timeout: 30_000 }).toBe(text);
  });

  test('what is typed is what is saved, and what is untouched keeps its spelling', async () => {
    const spelled = "{n,plural,one{l''an}   other{# ans}} !";
    const { page, api, open } = await openTranslator({
      en: { hello: 'Hello {name}', years: '{n, plural, one {a year} other {# years}}!' },
      fr: { years: spelled },
    });
    const saved = async (id: string) => (await api('GET', `/keys/${id}/translations/fr`)).text;

    await open('locale=fr&key=a');
    await editorInput(page).click();
    await page.keyboard.type("{x} l'");
    await page.keyboard.press('Alt+1');
    await page.keyboard.press('Alt+1');
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Control+Shift+Space');
    const ime = await page.context().newCDPSession(page);
    await ime.send('Input.imeSetComposition', {
      text: 'にほん',
      selectionStart: 3,
      selectionEnd: 3,
    });
    await ime.send('Input.insertText', { text: '日本' });
    expect(await editorInput(page).locator('.no-break').count()).toBe(1);
    await save(page);
    expect(await saved('a')).toBe("'{'x'}' l''{name}\u00a0日本");

    await page.keyboard.press('Alt+ArrowDown');
    await page.getByRole('heading', { name: 'years' }).waitFor();
    await editorInput(page).pressSequentially('x');
    await page.getByText('Not saved yet').waitFor();
    await page.keyboard.press('Backspace');
    await save(page, 'Mark reviewed');
    expect(await saved('b')).toBe(spelled);

    const pasted = '{n, plural, one {# an} other {# ans}}';
    await editorInput(page).fill(pasted);
    await save(page);
    expect(await saved('b')).toBe(pasted);
  });

  test('typed text survives a reload, a lost connection, an expired sign-in and a conflict', async () => {
    const { page, api, open } = await openTranslator({
      en: { greeting: 'Welcome back, {name}!' },
      de: { greeting: 'Willkommen zurück, {Name}!' },
    });
    const shown = () => editorInput(page).textContent();
    await open('locale=de&key=a');
    await button(page, 'Fix it').waitFor();
    expect(await button(page, 'Save').isDisabled()).toBe(true);
    expect(await seriousViolations(page)).toEqual([]);

    await button(page, 'Fix it').click();
    await page.reload();
    expect(await shown()).toBe('Willkommen zurück, name!');

    await panel(page, 'History').getByText('Imported by').waitFor();
    await page.context().setOffline(true);
    await button(page, 'Save').click();
    await page.getByText('Your text is kept in this browser').waitFor();
    await page.context().clearCookies();
    await page.context().setOffline(false);
    await page.keyboard.press('Control+s');
    await signIn(page);
    expect(await shown()).toBe('Willkommen zurück, name!');

    const path = '/keys/a/translations/de';
    await panel(page, 'History').getByText('Imported by').waitFor();
    await api('PUT', path, { text: 'Hallo!' });
    await button(page, 'Save').click();
    await page.getByRole('alert').getByText('Hallo!').waitFor();
    await page.getByRole('alert').getByText('Willkommen zurück').waitFor();
    expect(await api('GET', path)).toMatchObject({ text: 'Hallo!' });
    expect(await seriousViolations(page)).toEqual([]);

    await button(page, 'Keep mine').click();
    await save(page);
    expect(await api('GET', path)).toMatchObject({ text: 'Willkommen zurück, {name}!' });
    await button(
      panel(page, 'History').getByRole('listitem').filter({ hasText: 'Hallo!' }),
      'Restore',
    ).click();
    expect(await shown()).toBe('Hallo!');
  });

  test('the context tells about a key, and markup in any of it stays text', async () => {
    const markup = '<img src=x onerror=alert(1)><script>alert(1)</script>';
    const { page, api, open } = await openTranslator(
      {
        en: { [markup]: `Old {a} ${markup}` },
        de: { [markup]: `{a} ${markup}` },
        fr: { [markup]: markup },
      },
      { markup: 'text' },
    );
    await api('PATCH', '/keys/a', { description: markup, tags: [markup], maxLength: 10 });
    await api('PUT', '/keys/a/translations/en', { text: `New {a} ${markup}` });
    await api('POST', '/releases', {});
    await api('POST', '/builds', {
      chunks: { [markup]: { ids: ['a'] } },
      callSites: [{ id: 'a', file: markup, line: 1 }],
    });

    await open('locale=de&key=a');
    await panel(page, 'Preview').getByLabel('a').fill(markup);
    await page.getByRole('textbox', { name: 'Comment' }).fill(markup);
    await page.keyboard.press('Control+Enter');
    const titles = [
      'What changed in the source',
      'About this key',
      'Used in the code',
      'Other locales',
      'History',
      'Preview',
    ];
    for (const title of titles) await panel(page, title).getByText(markup).first().waitFor();
    await panel(page, 'Comments').getByRole('listitem').getByText(markup).waitFor();
    expect(await page.locator('.text-diff :is(del, ins)').allInnerTexts()).toEqual(['Old', 'New']);
    expect(await page.locator('main :is(img[src=x], script)').count()).toBe(0);

    const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 40, height: 30 } });
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer });
    const image = page.getByRole('img', { name: 'Screenshot 1' });
    await expect
      .poll(() => image.evaluate((img: HTMLImageElement) => img.naturalWidth), { timeout: 20_000 })
      .toBe(40);
    expect(await seriousViolations(page)).toEqual([]);
    expect(await overflowsOnPhone(page)).toBe(false);

    await page.keyboard.press('F1');
    await page.getByRole('dialog').getByText('Copy the source text').waitFor();
    expect(await seriousViolations(page)).toEqual([]);
  });
});
