import { expect, test } from 'vitest';
import {
  createAccount,
  createProject,
  createVisitor,
  secretOf,
  startService,
} from '../../testing/index.ts';
import { startProvider } from './fixtures/provider.ts';

const publicUrl = 'http://127.0.0.1:4000';
const { issuer, register, ...provider } = await startProvider();
register(publicUrl);
const settings = { ...provider.settings, LOCALOOM_PUBLIC_URL: publicUrl };
const service = await startService(settings);
const shop = await createProject(service);

/** Goes through the provider's login page, and gives the path that it leads back to. */
async function atProvider(start, login) {
  const cookies = new Map();
  let url = start;
  while (url.startsWith(issuer)) {
    if (url.includes('/interaction/')) url += `?login=${login}`;
    const headers = { cookie: [...cookies.values()].join('; ') };
    const response = await fetch(url, { headers, redirect: 'manual' });
    for (const line of response.headers.getSetCookie())
      cookies.set(line.split('=')[0], line.split(';')[0]);
    if (!response.headers.has('location')) throw new Error(await response.text());
    url = new URL(response.headers.get('location'), url).href;
  }
  return url.replace(`${publicUrl}/api/v1`, '');
}

async function signOn(login, input = {}, request = createVisitor(service)) {
  const { url } = (await request('POST', '/sso', input)).body;
  const { location } = (await request('GET', await atProvider(url, login))).headers;
  return { location, user: (await request('GET', '/session')).body };
}

async function invite(email) {
  return secretOf((await shop.request('POST', '/invitations', { email, role: 'reviewer' })).body);
}

test('an invited, verified address gets an account and its role, and keeps it', async () => {
  await invite('invited@example.org');

  const first = await signOn('invited', { next: '/projects/shop?q=a' });

  expect(first).toMatchObject({
    location: '/projects/shop?q=a',
    user: { email: 'invited@example.org', name: 'Name of invited', admin: false },
  });
  expect(await shop.list('/members')).toMatchObject([{ id: first.user.id, role: 'reviewer' }]);
  expect((await signOn('invited')).user.id).toBe(first.user.id);

  await service.request('PATCH', `/users/${first.user.id}`, { disabled: true });
  expect((await signOn('invited')).location).toBe('/sign-in?error=account-disabled');
});

test('someone whom nobody invited gets no account', async () => {
  expect(await signOn('stranger')).toMatchObject({
    location: '/sign-in?error=not-invited',
    user: { status: 401 },
  });
});

test('an unverified address gets in only with the invitation’s link', async () => {
  const invitation = await invite('unverified@example.org');

  expect((await signOn('unverified')).location).toBe('/sign-in?error=not-invited');
  expect((await signOn('unverified', { invitation })).user.email).toBe('unverified@example.org');
});

test('an account with the same address opens only once its owner has connected it', async () => {
  const { user } = await createAccount(service);
  const [login] = user.email.split('@');
  expect((await signOn(login)).location).toBe('/sign-in?error=account-exists');

  const owner = createVisitor(service);
  const { body: link } = await service.request('POST', `/users/${user.id}/reset-link`);
  await owner('POST', '/password-reset', {
    secret: secretOf(link),
    password: 'a long enough password',
  });
  await signOn(login, { connect: true }, owner);

  expect((await signOn(login)).user.id).toBe(user.id);
});

test('the provider’s answer works only in the browser that asked', async () => {
  await invite('asker@example.org');
  const [asker, other] = [createVisitor(service), createVisitor(service)];
  const answer = await atProvider((await asker('POST', '/sso', {})).body.url, 'asker');

  expect((await other('GET', answer)).headers.location).toBe('/sign-in?error=sso-expired');
  await other('POST', '/sso', {});
  expect((await other('GET', answer)).headers.location).toBe('/sign-in?error=sso-failed');
  expect((await asker('GET', answer)).headers.location).toBe('/');
});

test.each(['//example.org', '/\\example.org', 'https://example.org'])(
  '%s is refused as the way back',
  async (next) => {
    expect((await createVisitor(service)('POST', '/sso', { next })).status).toBe(400);
  },
);

test('a wrong issuer is named', async () => {
  const misconfigured = await startService({
    ...settings,
    LOCALOOM_OIDC_ISSUER: `${issuer}/other`,
    LOCALOOM_LOG_LEVEL: 'silent',
  });

  expect((await createVisitor(misconfigured)('POST', '/sso', {})).body).toMatchObject({
    code: 'sso-unavailable',
    detail: expect.stringContaining(`${issuer}/other`),
  });
});
