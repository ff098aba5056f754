import { expect, test } from 'vitest';
import { startProvider } from '../server/access/sso/fixtures/provider.ts';
import { createProject, startService } from '../server/testing/index.ts';
import { withoutChromium } from './support/chromium.ts';
import { button } from './support/dashboard.ts';
import { openPage } from './support/pages.ts';

test.skipIf(withoutChromium)(
  'single sign-on turns a stranger away, and lets them in once invited',
  async () => {
    const provider = await startProvider();
    const service = await startService({
      ...provider.settings,
      LOCALOOM_OIDC_NAME: 'Company login',
    });
    const url = await service.listen();
    provider.register(url);
    const shop = await createProject(service);
    const page = await openPage();

    await page.goto(url);
    await button(page, 'Continue with Company login').click();
    await page.locator('[name=login]').fill('guest');
    await page.keyboard.press('Enter');
    await page.getByRole('alert').getByText('You have no account here yet.').waitFor();

    const { body } = await shop.request('POST', '/invitations', {
      email: 'guest@example.org',
      role: 'viewer',
    });
    await page.goto(body.url);
    await button(page, 'Continue with Company login').click();
    await page.getByRole('heading', { name: 'Shop', exact: true }).waitFor();
    expect(await shop.list('/members')).toMatchObject([{ name: 'Name of guest', role: 'viewer' }]);
  },
);
