import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { installationScreens, projectScreens, publicScreens } from '../web/screens.ts';
import { seriousViolations } from './support/accessibility.ts';
import { withoutChromium } from './support/chromium.ts';
import { anotherPerson, installationWithShop } from './support/team.ts';

const PHONE = { width: 360, height: 740 };
const DESKTOP = { width: 1440, height: 900 };

/** Markup that would leave an element behind, and a word too long for a phone. */
const marked = (field: string) => `<img src=x data-injected>${field}${'w'.repeat(40)}`;
const address = (name: string) => `<i/data-injected>${name}@example.org`;

/** A project in which every field that people write holds markup. */
async function markedInstallation() {
  const installation = await installationWithShop({
    name: marked('project'),
    locales: ['de', 'ar'],
  });
  const { server, page, api, shop } = installation;
  await shop('PATCH', '', { markup: 'text' });
  const key = await shop('POST', '/keys', {
    name: marked('key'),
    namespace: 'a&b',
    source: marked('source'),
    description: marked('description'),
    tags: [marked('tag')],
  });
  await shop('POST', '/releases', {});
  await shop('POST', '/builds', {
    label: marked('build'),
    chunks: { [marked('chunk')]: { ids: [key.id] } },
  });
  await shop('PUT', `/keys/${key.id}/translations/de`, { text: marked('text') });
  await api('POST', '/tokens', { name: marked('token') });

  const { url } = await shop('POST', '/invitations', {
    email: address('member'),
    role: 'reviewer',
    locales: ['de'],
  });
  const account = { name: marked('member'), password: 'a long enough password' };
  const member = await api('POST', '/invitation', { secret: new URL(url).hash.slice(1), account });
  const links: Record<string, string> = {
    invitation: (await shop('POST', '/invitations', { email: address('guest'), role: 'viewer' }))
      .url,
    'reset-password': (await api('POST', `/users/${member.id}/reset-link`, {})).url,
  };
  await page.request.patch(`${server.url}/api/v1/account`, { data: { name: marked('admin') } });
  return { page, url: server.url, links };
}

/** What makes the page scroll sideways, or is cut off at its edge. Runs in the browser. */
function overflowing(): string[] {
  const scrolls = (element: Element) => element.scrollWidth > element.clientWidth + 1;
  const frames = [document.documentElement, ...document.querySelectorAll('main, .card')];
  return frames.filter(scrolls).map((element) => `too wide: ${element.outerHTML.slice(0, 90)}`);
}

async function open(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page
    .locator('main')
    .getByRole('heading')
    .or(page.locator('main').getByRole('button'))
    .first()
    .waitFor();
  await page.locator('.loading').first().waitFor({ state: 'detached' });
}

async function faultsAt(page: Page, url: string): Promise<string[]> {
  await page.setViewportSize(DESKTOP);
  await open(page, url);
  const faults = await seriousViolations(page);
  const failures = page.getByRole('heading', { name: /could not be|nothing here|does not/ });
  faults.push(...(await failures.allInnerTexts()));
  if ((await page.locator('[data-injected]').count()) > 0) faults.push('markup became an element');
  await page.setViewportSize(PHONE);
  faults.push(...(await page.evaluate(overflowing)));
  return faults.map((fault) => `${new URL(url).pathname}: ${fault}`);
}

describe.skipIf(withoutChromium)('every screen', { timeout: 600_000 }, () => {
  test('passes axe in light and dark, fits a phone in both languages, and shows markup as text', async () => {
    const { page, url, links } = await markedInstallation();
    const visitor = await anotherPerson(page);
    const faults: string[] = [];
    let shown = '';

    const paths = [
      ...installationScreens.map(({ path }) => path),
      ...projectScreens.map(({ path }) => `projects/shop/${path.replace(/:\w+/, '1')}`),
    ];
    for (const path of paths) {
      faults.push(...(await faultsAt(page, `${url}/${path}`)));
      shown += await page.locator('body').textContent();
    }
    // German words are longer.
    await page.context().addCookies([{ name: 'localoom_language', value: 'de', url }]);
    for (const path of paths) {
      await open(page, `${url}/${path}`);
      faults.push(...(await page.evaluate(overflowing)).map((fault) => `de ${path}: ${fault}`));
    }
    expect(await page.locator('html').getAttribute('lang')).toBe('de');
    // Once an account exists, the set-up screen would lead on to the sign-in.
    await visitor.route('**/api/v1/setup', (route) => route.fulfill({ json: { needed: true } }));
    for (const { path } of publicScreens) {
      faults.push(...(await faultsAt(visitor, links[path] ?? `${url}/${path}`)));
    }

    expect(faults).toEqual([]);
    const fields = 'project key source description tag chunk token member admin'.split(' ');
    const texts = [...fields.map(marked), address('member'), address('guest')];
    expect(texts.filter((text) => !shown.includes(text))).toEqual([]);
  });
});
