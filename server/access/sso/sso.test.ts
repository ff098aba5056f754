import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { expect, test } from 'vitest';
import {
  afterFile,
  createAccount,
  createProject,
  createVisitor,
  secretOf,
  startService,
} from '../../testing/index.ts';

const publicUrl = 'http://127.0.0.1:4000';
const server = createServer();
await once(server.listen(0, '127.0.0.1'), 'listening');
afterFile(async () => server.close().closeAllConnections());
const issuer = `http://127.0.0.1:${server.address().port}`;

const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({
  format: 'jwk',
});
const provider = new Provider(issuer, {
  clients: [
    {
      client_id: 'localoom',
      client_secret: 'se+cr/et',
      redirect_uris: [`${publicUrl}/api/v1/sso/callback`],
    },
  ],
  jwks: { keys: [key] },
  claims: { email: ['email', 'email_verified'], profile: ['name'] },
  pkce: { required: () => true },
  ttl: { AccessToken: 60, Grant: 60, IdToken: 60, Interaction: 60, Session: 60 },
  findAccount: (_context, sub) => ({
    accountId: sub,
    claims: () => ({
      sub,
      name: `Name of ${sub}`,
      email: `${sub}@Example.org`,
      email_verified: !sub.startsWith('unverified'),
    }),
  }),
});
server.on('request', provider.callback());

const settings = {
  LOCALOOM_PUBLIC_URL: publicUrl,
  LOCALOOM_OIDC_ISSUER: issuer,
  LOCALOOM_OIDC_CLIENT_ID: 'localoom',
  LOCALOOM_OIDC_CLIENT_SECRET: 'se+cr/et',
};
const service = await startService(settings);
const shop = await createProject(service);

/** Goes through the provider's login and consent pages, and gives the path that it leads back to. */
async function atProvider(start, login) {
  const cookies = new Map();
  const prompts = ['login', 'consent'];
  let url = start;
  while (url.startsWith(issuer)) {
    const form = url.includes('/interaction/') && {
      method: 'POST',
      body: new URLSearchParams({ prompt: prompts.shift(), login }),
    };
    const headers = { cookie: [...cookies.values()].join('; ') };
    const response = await fetch(url, { ...form, headers, redirect: 'manual' });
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
