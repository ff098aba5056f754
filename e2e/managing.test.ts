import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { seriousViolations } from './support/accessibility.ts';
import { withoutChromium } from './support/chromium.ts';
import { button, choose, openScreen } from './support/dashboard.ts';
import { chooseFiles, installationWithShop } from './support/team.ts';

describe.skipIf(withoutChromium)('managing a project', { timeout: 180_000 }, () => {
  test('an import is previewed, exported again and undone', async () => {
    const { server, page, shop } = await installationWithShop();
    const key = await shop('POST', '/keys', { name: 'title', source: 'Books' });
    const german = `/keys/${key.id}/translations/de`;
    await shop('PUT', german, { text: 'Bücher', state: 'reviewed' });
    await page.goto(`${server.url}/projects/shop/import`);

    await chooseFiles(page, { 'de.json': '{"title": "Lesestoff"}' });
    await page.getByText('1 conflict left out').waitFor();
    await page.getByText('Overwrite reviewed texts').click();
    await page.getByRole('row', { name: /title.*Bücher Lesestoff/ }).waitFor();
    expect(await seriousViolations(page)).toEqual([]);
    expect(await shop('GET', german)).toMatchObject({ text: 'Bücher' });
    await button(page, 'Import').click();
    await page.getByText('Imported 1 text').waitFor();

    await openScreen(page, 'Export');
    await choose(page, 'Locales', 'German');
    await button(page, 'Remove German').waitFor();
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download' }).click();
    expect(JSON.parse(await readFile(await (await download).path(), 'utf8'))).toEqual({
      title: 'Lesestoff',
    });

    await openScreen(page, 'Import');
    await button(page, 'Undo').click();
    await page.getByText('1 text goes back').waitFor();
    await button(page, 'Undo import').click();
    await page.getByText('Undone').waitFor();
    expect(await shop('GET', german)).toMatchObject({ text: 'Bücher', state: 'reviewed' });
  });

  test('keys, namespaces, fallbacks and settings are changed in the dashboard', async () => {
    const { server, page, api, shop } = await installationWithShop();
    const dialog = page.getByRole('dialog');
    async function submit(label: string): Promise<void> {
      await button(dialog, label).click();
      await dialog.waitFor({ state: 'detached' });
    }

    await page.goto(`${server.url}/projects/shop/keys`);
    await button(page, 'New key').click();
    await dialog.getByLabel('Name', { exact: true }).fill('cart.total');
    await dialog.getByLabel('Source text').fill('Total: {amount}');
    await dialog.getByLabel('Length limit').fill('20');
    expect(await seriousViolations(page)).toEqual([]);
    await submit('Create key');
    await button(page, 'Edit cart.total').click();
    await dialog.getByLabel('Name', { exact: true }).fill('basket.total');
    await dialog.getByLabel('Description').fill('Below the items');
    await submit('Save');

    await openScreen(page, 'Namespaces');
    await button(page, 'Rename default').click();
    await dialog.getByLabel('Name', { exact: true }).fill('checkout');
    await submit('Rename');
    expect((await shop('GET', '/keys')).items).toMatchObject([
      {
        name: 'basket.total',
        namespace: 'checkout',
        source: 'Total: {amount}',
        description: 'Below the items',
        maxLength: 20,
      },
    ]);

    await openScreen(page, 'Locales');
    await button(page, 'Edit French').click();
    await choose(page, 'Fallbacks', 'German');
    await submit('Save');
    await page.getByRole('row', { name: /French.*de → en/ }).waitFor();

    await openScreen(page, 'Settings');
    const general = page.getByRole('region', { name: 'General' });
    await choose(page, 'Translations that ship', 'Only reviewed ones');
    await button(general, 'Save').click();
    await general.getByText('Saved', { exact: true }).waitFor();
    expect(await shop('GET', '')).toMatchObject({ lowestState: 'reviewed' });

    await button(page, 'Delete project…').click();
    await button(dialog, 'Delete project').click();
    await dialog.getByText('This is not the same.').waitFor();
    await dialog.getByRole('textbox').fill('shop');
    await submit('Delete project');
    expect((await api('GET', '/projects')).items).toEqual([]);
  });
});
