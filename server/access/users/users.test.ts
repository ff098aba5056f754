import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packageRoot } from '../../platform/paths.ts';
import { createAccount, createVisitor, secretOf, startService } from '../../testing/index.ts';
import { requestsTo } from '../../testing/request.ts';

const service = await startService();
const password = 'a long enough password';

async function resetLink({ id }) {
  return secretOf((await service.request('POST', `/users/${id}/reset-link`)).body);
}

async function signInStatus(email, typed) {
  return (await createVisitor(service)('POST', '/session', { email, password: typed })).status;
}

async function withPassword() {
  const { user, request: earlierSession } = await createAccount(service);
  const request = createVisitor(service);
  const secret = await resetLink(user);
  await request('POST', '/password-reset', { secret, password });
  return { user, request, earlierSession, secret };
}

async function tokenOf(request) {
  const { token } = (await request('POST', '/tokens', { name: 'CI' })).body;
  return requestsTo(service.app, { authorization: `Bearer ${token}` });
}

test('a reset link sets the password once, and ends the earlier sessions', async () => {
  const { user, request, earlierSession, secret } = await withPassword();

  expect((await request('GET', '/session')).body.id).toBe(user.id);
  expect((await earlierSession('GET', '/session')).status).toBe(401);
  expect((await request('POST', '/password-reset', { secret, password })).status).toBe(403);
  expect(await signInStatus(user.email, password)).toBe(200);
});

test('changing a password needs the current one, and a session', async () => {
  const { user, request } = await withPassword();
  const change = { currentPassword: password, password: 'another password' };
  const withToken = await tokenOf(request);
  const pendingLink = await resetLink(user);

  expect((await withToken('PUT', '/account/password', change)).status).toBe(403);
  expect(
    (await request('PUT', '/account/password', { ...change, currentPassword: 'no' })).body.code,
  ).toBe('wrong-password');
  expect((await request('PUT', '/account/password', change)).status).toBe(204);
  expect((await request('GET', '/session')).status).toBe(200);
  expect(await signInStatus(user.email, password)).toBe(401);
  expect((await request('POST', '/password-reset/lookup', { secret: pendingLink })).status).toBe(
    403,
  );
});

test('nobody makes themselves an admin through their account', async () => {
  const { request } = await createAccount(service);

  expect((await request('PATCH', '/account', { name: 'Me', admin: true })).status).toBe(400);
});

test('a disabled user has no session, token or sign-in until enabled again', async () => {
  const { user, request } = await withPassword();
  const withToken = await tokenOf(request);

  await service.request('PATCH', `/users/${user.id}`, { disabled: true });

  expect((await request('GET', '/projects')).status).toBe(401);
  expect((await withToken('GET', '/projects')).body.code).toBe('account-disabled');
  expect(await signInStatus(user.email, password)).toBe(403);
  await service.request('PATCH', `/users/${user.id}`, { disabled: false });
  expect((await withToken('GET', '/projects')).status).toBe(200);
});

test('the only admin cannot be demoted, disabled or deleted', async () => {
  const { user, request } = await createAccount(service, { admin: true });
  const path = `/users/${user.id}`;

  for (const call of [
    ['PATCH', path, { admin: false }],
    ['PATCH', path, { disabled: true }],
    ['DELETE', path],
  ]) {
    expect((await request(...call)).body.code).toBe('last-admin');
  }
  await createAccount(service, { admin: true });
  expect((await request('DELETE', path)).status).toBe(204);
});

test(
  'recover-admin lets a locked-out person back in as an admin',
  { timeout: 60_000 },
  async () => {
    const { user } = await createAccount(service);
    await service.request('PATCH', `/users/${user.id}`, { disabled: true });

    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--import', 'tsx', 'server/main.ts', 'recover-admin', user.email],
      { cwd: packageRoot, env: { DATABASE_URL: service.app.config.databaseUrl } },
    );

    const request = createVisitor(service);
    await request('POST', '/password-reset', {
      secret: secretOf({ url: /http\S+/.exec(stdout)[0] }),
      password,
    });
    expect((await request('GET', '/session')).body).toMatchObject({ id: user.id, admin: true });
  },
);
