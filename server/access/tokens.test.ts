import { expect, test } from 'vitest';
import { createAccount, startService } from '../testing/index.ts';

const service = await startService();
const project = (slug) => ({ slug, name: slug, sourceLocale: 'en' });
await service.request('POST', '/projects', project('shop'));
await service.request('POST', '/projects', project('blog'));
const admin = await createAccount(service, { admin: true });

async function createToken(account, limits = {}) {
  const { body } = await account.request('POST', '/tokens', { name: 'CI', ...limits });
  const headers = { authorization: `Bearer ${body.token}` };
  const request = (method, path, input?) => service.request(method, path, input, headers);
  const status = async (...call) => (await request(...call)).status;
  return { ...body, request, status };
}

test('a secret is shown once and stored only as a hash', async () => {
  const { id, token, status } = await createToken(admin);

  expect(await status('POST', '/projects', project('wiki'))).toBe(201);
  const { body: list } = await admin.request('GET', '/tokens');
  expect(list.items[0]).toMatchObject({ id, name: 'CI', lastUsedAt: expect.any(String) });
  expect(JSON.stringify([list, await service.db.token.findMany()])).not.toContain(token);
});

test('a revoked token stops working', async () => {
  const { id, status } = await createToken(admin);

  expect((await admin.request('DELETE', `/tokens/${id}`)).status).toBe(204);
  expect(await status('GET', '/projects')).toBe(401);
});

test('an expired token says so', async () => {
  const { id, request, status } = await createToken(admin, { expiresAt: '2999-01-01T00:00:00Z' });
  expect(await status('GET', '/projects')).toBe(200);

  await service.db.token.update({ where: { id }, data: { expiresAt: new Date(0) } });

  expect((await request('GET', '/projects')).body.code).toBe('token-expired');
});

test("a project's token reaches nothing else, even an admin's", async () => {
  const { request, status } = await createToken(admin, { project: 'shop' });

  expect((await request('GET', '/projects')).body.items).toMatchObject([{ slug: 'shop' }]);
  expect(await status('POST', '/projects/shop/locales', { code: 'de' })).toBe(201);
  expect(await status('GET', '/projects/blog/locales')).toBe(404);
  expect(await status('POST', '/projects', project('news'))).toBe(403);
});

test('a token with the scope read changes nothing', async () => {
  const { status } = await createToken(admin, { scopes: ['read'] });

  expect(await status('GET', '/projects/shop/locales')).toBe(200);
  expect(await status('POST', '/projects/shop/locales', { code: 'fr' })).toBe(403);
  expect(await status('POST', '/projects', project('news'))).toBe(403);
});

test('a token has no more rights than its user', async () => {
  const viewer = await createAccount(service, { member: { project: 'shop', role: 'viewer' } });
  const { status } = await createToken(viewer, { scopes: ['admin'] });

  expect(await status('POST', '/projects/shop/locales', { code: 'fr' })).toBe(403);
  expect(await status('GET', '/projects/blog/locales')).toBe(404);
});

test('a token cannot make another', async () => {
  const { status } = await createToken(admin);

  expect(await status('POST', '/tokens', { name: 'Heir' })).toBe(403);
});

test("nobody sees or revokes another user's tokens", async () => {
  const { id } = await createToken(admin);
  const other = await createAccount(service);

  expect((await other.request('GET', '/tokens')).body).toEqual({ items: [], next: null });
  expect((await other.request('DELETE', `/tokens/${id}`)).status).toBe(404);
});

test('tokens are listed page by page', async () => {
  const account = await createAccount(service);
  for (const name of ['a', 'b', 'c']) await createToken(account, { name });

  const { body: first } = await account.request('GET', '/tokens?limit=2');
  const { body: second } = await account.request('GET', `/tokens?limit=2&cursor=${first.next}`);

  expect([...first.items, ...second.items].map(({ name }) => name)).toEqual(['c', 'b', 'a']);
  expect(second.next).toBeNull();
  expect((await account.request('GET', '/tokens?cursor=x')).body.code).toBe('invalid-cursor');
});

test.each([
  [{ expiresAt: '2001-01-01T00:00:00Z' }, 'body.expiresAt'],
  [{ scopes: ['everything'] }, 'body.scopes.0'],
  [{ scope: ['read'] }, '"scope"'],
])('the limit %j is refused by name', async (limits, field) => {
  const { status, body } = await admin.request('POST', '/tokens', { name: 'CI', ...limits });

  expect([status, body.detail]).toEqual([400, expect.stringContaining(field)]);
});
