import { describe, expect, test } from 'vitest';
import { createAccount, startService } from '../testing/index.ts';
import { createSetupLink } from './setup.ts';

const account = { email: 'admin@example.org', name: 'Admin', password: 'café au lait' };

async function startEmpty(env = {}) {
  const service = await startService(env);
  const link = await createSetupLink(service.db, service.app.config);
  const send = (method, path, body?, headers?) =>
    service.request(method, path, body, { authorization: undefined, ...headers });
  const setUp = (changes = {}) =>
    send('POST', '/setup', { ...account, secret: new URL(link).hash.slice(1), ...changes });
  return { ...service, send, setUp };
}

const cookieOf = (response) => ({ cookie: String(response.headers['set-cookie']).split(';')[0] });

describe('the set-up link', () => {
  test('creates a signed-in admin, once', async () => {
    const { app, db, send, setUp } = await startEmpty();
    expect((await setUp({ secret: 'guess' })).body.code).toBe('invalid-link');
    expect((await send('GET', '/setup')).body).toEqual({ needed: true });

    const responses = await Promise.all([setUp(), setUp({ email: 'second@example.org' })]);

    expect(responses.map(({ status }) => status).sort()).toEqual([201, 409]);
    const created = responses.find(({ status }) => status === 201);
    expect((await send('GET', '/session', undefined, cookieOf(created))).body).toEqual({
      id: expect.any(Number),
      email: created.body.email,
      name: 'Admin',
      admin: true,
    });
    expect((await send('GET', '/setup')).body).toEqual({ needed: false });
    expect(await createSetupLink(db, app.config)).toBeUndefined();
  });

  test('survives a password that is too short', async () => {
    const { setUp } = await startEmpty();

    expect((await setUp({ password: 'short' })).body.detail).toBe(
      'body.password: Must have at least 8 characters.',
    );
    expect((await setUp()).status).toBe(201);
  });
});

describe('signing in', async () => {
  const service = await startEmpty({ LOCALOOM_PUBLIC_URL: 'https://localoom.example.org' });
  const { db, send } = service;
  await service.setUp();

  test("ignores the address's case and how an accent is composed", async () => {
    const typed = { email: ' Admin@Example.org', password: account.password.normalize('NFD') };

    const { status, headers } = await send('POST', '/session', typed);

    expect(status).toBe(200);
    expect(String(headers['set-cookie'])).toMatch(/HttpOnly; Secure; SameSite=Lax/);
  });

  test('does not tell an unknown address from a wrong password', async () => {
    const unknown = await send('POST', '/session', { ...account, email: 'nobody@example.org' });
    const wrong = await send('POST', '/session', { ...account, password: 'wrong' });

    expect(wrong.status).toBe(401);
    expect(unknown.body).toEqual(wrong.body);
  });

  test('lasts until signing out', async () => {
    const cookie = cookieOf(await send('POST', '/session', account));

    expect((await send('DELETE', '/session', undefined, cookie)).status).toBe(204);
    expect((await send('GET', '/session', undefined, cookie)).status).toBe(401);
  });

  test('lasts until the session expires', async () => {
    const { user, request } = await createAccount(service);
    await db.session.updateMany({ where: { userId: user.id }, data: { expiresAt: new Date(0) } });

    expect((await request('GET', '/session')).status).toBe(401);
  });

  test('is refused after ten failures, even at once, for that account only', async () => {
    const guess = { email: 'translator@example.org', password: 'wrong' };

    const tries = await Promise.all(
      Array.from({ length: 12 }, () => send('POST', '/session', guess)),
    );

    const limited = tries.filter(({ status }) => status === 429);
    expect(limited).toHaveLength(2);
    expect(Number(limited[0].headers['retry-after'])).toBeGreaterThan(0);
    expect((await send('POST', '/session', account)).status).toBe(200);
  });

  test.each([
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ 'sec-fetch-site': 'same-site' }, 403],
    [{ origin: 'https://other.example.org' }, 403],
    [{ origin: 'null' }, 403],
    [{ 'sec-fetch-site': 'same-origin' }, 201],
    [{ origin: 'https://localoom.example.org' }, 201],
    [{ origin: 'http://localhost:4000', host: 'localhost:4000' }, 201],
  ])('lets a change with %j end in %i', async (headers, status) => {
    const { request } = await createAccount(service);

    expect((await request('POST', '/tokens', { name: 'CI' }, headers)).status).toBe(status);
  });

  test('is refused to another site', async () => {
    const response = await send('POST', '/session', account, { 'sec-fetch-site': 'cross-site' });

    expect(response.body.code).toBe('cross-origin');
  });
});
