import { expect, test } from 'vitest';
import { withoutChromium } from './support/chromium.ts';
import { admin, button, openScreen } from './support/dashboard.ts';
import { openPage } from './support/pages.ts';
import { installationWithShop } from './support/team.ts';

test.skipIf(withoutChromium)(
  'the dashboard speaks the browser’s language, until another is chosen',
  { timeout: 180_000 },
  async () => {
    const { server, shop } = await installationWithShop();
    await shop('POST', '/keys', { name: 'long', source: 'word '.repeat(1200).trim() });
    await shop('POST', '/invitations', { email: 'guest@example.org', role: 'viewer' });
    const page = await openPage({ locale: 'de-AT' });
    const bundles: string[] = [];
    page.on('request', (request) => {
      if (request.url().includes('/localoom/')) bundles.push(request.url());
    });

    await page.goto(`${server.url}/projects/shop`);
    await page.getByLabel('E-Mail').fill(admin.email);
    await page.getByLabel('Passwort').fill('not the password');
    await button(page, 'Anmelden').click();
    await page.getByText('Die E-Mail-Adresse oder das Passwort ist falsch.').waitFor();
    await page.getByLabel('Passwort').fill(admin.password);
    await button(page, 'Anmelden').click();
    await page.getByRole('row', { name: /Französisch.* 1\.200/ }).waitFor();
    await page.getByRole('link', { name: 'Mitglieder' }).click();
    await page.getByText(/^Läuft ab: \d\d\.\d\d\.\d{4}$/).waitFor();
    expect(await page.locator('html').getAttribute('lang')).toBe('de');
    // Chunks of one language, and never the whole catalog.
    expect(bundles).not.toEqual([]);
    expect(bundles.filter((url) => !url.includes('/chunks/de/'))).toEqual([]);

    await button(page, 'Sprache des Dashboards: Deutsch').click();
    await page.getByRole('menuitem', { name: 'English' }).click();
    await page.getByText(/^Expires: [A-Z][a-z]{2} \d+, \d{4}$/).waitFor();
    const later = await page.context().newPage();
    await later.goto(`${server.url}/projects/shop/members`);
    await openScreen(later, 'Overview');
    await later.getByRole('row', { name: /French.* 1,200/ }).waitFor();
  },
);
