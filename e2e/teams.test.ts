import { describe, expect, test } from 'vitest';
import { seriousViolations } from './support/accessibility.ts';
import { withoutChromium } from './support/chromium.ts';
import {
  button,
  choose,
  copiedText,
  editorInput,
  openScreen,
  save,
  signIn,
} from './support/dashboard.ts';
import { anotherPerson, installationWithShop } from './support/team.ts';

const translator = {
  name: 'Translator',
  email: 'translator@example.org',
  password: 'the first password',
};

describe.skipIf(withoutChromium)('a team', { timeout: 180_000 }, () => {
  test('an invited translator works in their locale, and cannot touch another', async () => {
    const { server, page, shop } = await installationWithShop();
    const key = await shop('POST', '/keys', { name: 'title', source: 'Books' });
    await page.goto(`${server.url}/projects/shop/members`);
    await button(page, 'Invite').click();
    await page.getByLabel('Email').fill(translator.email);
    await choose(page, 'Locales', 'German');
    expect(await seriousViolations(page)).toEqual([]);
    await button(page, 'Create invitation link').click();
    const link = await copiedText(page, 'Invitation link');

    const guest = await anotherPerson(page);
    await guest.goto(link);
    await guest.getByText('Your role: Translator. Your locales: German.').waitFor();
    await guest.getByLabel('Name').fill(translator.name);
    await guest.getByLabel('Password').fill(translator.password);
    await button(guest, 'Accept invitation').click();
    await guest.getByRole('link', { name: 'German', exact: true }).click();
    await guest.getByRole('option', { name: /title/ }).click();
    await editorInput(guest).fill('Bücher');
    await save(guest);
    expect(await shop('GET', `/keys/${key.id}/translations/de`)).toMatchObject({
      text: 'Bücher',
      author: translator.name,
    });

    await guest.goto(`${server.url}/projects/shop/translate?locale=fr&key=${key.id}`);
    await guest.getByText('Your role does not let you change texts in French.').waitFor();
    expect(await guest.getByRole('button', { name: /^Save/, disabled: false }).count()).toBe(0);
    const french = `${server.url}/api/v1/projects/shop/keys/${key.id}/translations/fr`;
    expect((await guest.request.put(french, { data: { text: 'Livres' } })).status()).toBe(403);
    expect(await shop('GET', `/keys/${key.id}/translations/fr`)).toMatchObject({ text: null });

    const offered = await guest.getByRole('navigation').getByRole('link').allInnerTexts();
    expect(offered).toContain('Members');
    expect(
      offered.filter((label) => ['Keys', 'Import', 'Settings', 'Users'].includes(label)),
    ).toEqual([]);
    await guest.goto(`${server.url}/projects/shop/settings`);
    await guest.getByText('Your role does not include this').waitFor();
    await guest.goto(link);
    await guest.getByRole('heading', { name: 'This link does not work' }).waitFor();

    await openScreen(page, 'Activity');
    await page.getByRole('row', { name: /Saved a text Translator · .+ title German/ }).waitFor();
  });

  test('someone who forgot their password gets back in, joins a second project and leaves it', async () => {
    const { server, page, api, shop } = await installationWithShop();
    const { url } = await shop('POST', '/invitations', { email: translator.email, role: 'viewer' });
    await api('POST', '/invitation', { secret: new URL(url).hash.slice(1), account: translator });
    await page.goto(`${server.url}/users`);
    await button(page, 'Reset link for Translator').click();

    const guest = await anotherPerson(page);
    await guest.goto(await copiedText(page, 'Reset link'));
    await guest.getByLabel('New password').fill('the second password');
    await button(guest, 'Set password').click();
    await guest.getByRole('link', { name: 'Account of Translator' }).click();
    await guest.getByLabel('Current password').fill('the second password');
    await guest.getByLabel('New password').fill('the third password');
    await button(guest, 'Change password').click();
    await guest.getByText('You are signed out everywhere else.').waitFor();
    await button(guest, 'Sign out').click();
    await guest.getByRole('heading', { name: 'Sign in' }).waitFor();

    await api('POST', '/projects', { slug: 'blog', name: 'Blog', sourceLocale: 'en' });
    const invitation = await api('POST', '/projects/blog/invitations', {
      email: translator.email,
      role: 'developer',
    });
    await guest.goto(invitation.url);
    await button(guest, 'Sign in to accept').click();
    await guest.getByRole('heading', { name: 'Sign in' }).waitFor();
    await signIn(guest, { ...translator, password: 'the third password' });
    await button(guest, 'Accept invitation').click();
    await guest.getByRole('heading', { name: 'Blog', exact: true }).waitFor();
    expect((await api('GET', '/projects/blog/members')).items).toMatchObject([
      { email: translator.email, role: 'developer' },
    ]);

    await openScreen(guest, 'Members');
    await button(guest, 'Leave…').click();
    await button(guest, 'Leave the project').click();
    await guest.getByRole('heading', { name: 'Projects' }).waitFor();
    await guest.getByRole('link', { name: /Shop/ }).waitFor();
    expect(await guest.getByRole('link', { name: /Blog/ }).count()).toBe(0);
  });
});
