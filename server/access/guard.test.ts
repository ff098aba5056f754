import { describe, expect, test } from 'vitest';
import { buildApp } from '../app.ts';
import { openDb, readConfig } from '../platform/index.ts';
import { createAccount, startService } from '../testing/index.ts';

const service = await startService();
for (const slug of ['shop', 'blog']) {
  await service.request('POST', '/projects', { slug, name: slug, sourceLocale: 'en' });
}
for (const code of ['de', 'pt-BR'])
  await service.request('POST', '/projects/shop/locales', { code });
const { body: key } = await service.request('POST', '/projects/shop/keys', {
  name: 'a',
  source: 'A',
});

const routes = Object.entries(service.app.swagger().paths).flatMap(([path, operations]) =>
  Object.entries(operations).map(([method, { description }]) => ({
    name: `${method.toUpperCase()} ${path}`,
    method: method.toUpperCase(),
    path: path
      .replace('{slug}', 'shop')
      .replace('{locale}', 'de')
      .replace(/\{.+?\}/g, '999'),
    permission: /Permission: `(.+)`\.$/.exec(description)?.[1] ?? 'public',
  })),
);
const projectRoutes = routes.filter(({ name }) => name.includes('{slug}'));

async function statuses(list, request, headers?) {
  const found = new Map();
  for (const { name, method, path } of list) {
    // The body is malformed, so that a permitted request changes nothing.
    const body = method === 'GET' ? undefined : '{';
    found.set(name, (await request(method, path, body, headers)).status);
  }
  return found;
}

describe('a route', () => {
  const build = () => buildApp(readConfig({}), openDb(undefined));

  test('cannot be added without a permission', async () => {
    const app = await build();
    expect(() => app.get('/open', () => 'hello')).toThrow('GET /open declares no permission');
  });

  test('cannot need a project permission without naming a project', async () => {
    const app = await build();
    const options = { config: { permission: 'read' } };
    expect(() => app.get('/keys', options, () => [])).toThrow('has no :slug');
  });
});

test('only set-up, sign-in and sign-out answer nobody', async () => {
  const found = await statuses(routes, service.request, { authorization: undefined });

  const open = [...found].filter(([, status]) => status !== 401).map(([name]) => name);
  expect(open.sort()).toEqual(['DELETE /session', 'GET /setup', 'POST /session', 'POST /setup']);
});

test("to another project's owner, a project does not exist", async () => {
  const { request } = await createAccount(service, { member: { project: 'blog', role: 'owner' } });

  expect(new Set((await statuses(projectRoutes, request)).values())).toEqual(new Set([404]));
  expect((await request('GET', '/projects')).body.items).toMatchObject([{ slug: 'blog' }]);
});

test.each([
  ['viewer', ['read']],
  ['translator', ['read', 'translate']],
  ['reviewer', ['read', 'translate', 'review']],
  ['developer', ['read', 'translate', 'review', 'publish', 'develop']],
  ['owner', ['read', 'translate', 'review', 'publish', 'develop', 'manage']],
])('a %s is refused exactly what the role lacks', async (role, granted) => {
  const { request } = await createAccount(service, { member: { project: 'shop', role } });
  const guarded = routes.filter(({ permission }) => !['public', 'signed-in'].includes(permission));

  const found = await statuses(guarded, request);

  const refused = guarded.filter(({ name }) => found.get(name) === 403);
  expect(refused).toEqual(guarded.filter(({ permission }) => !granted.includes(permission)));
});

test('a translator changes only their locales, however spelt, and reads all', async () => {
  const member = { project: 'shop', role: 'translator', locales: ['pt-BR'] };
  const { request } = await createAccount(service, { member });
  const path = `/projects/shop/keys/${key.id}/translations`;

  expect((await request('PUT', `${path}/pt_br`, { text: 'Um' })).status).toBe(200);
  expect((await request('GET', `${path}/de`)).status).toBe(200);
  expect(await request('PUT', `${path}/de`, { text: 'Ein' })).toMatchObject({
    status: 403,
    body: { detail: 'You may translate only pt-BR, not de.' },
  });
});

test('a wrong token is refused with a challenge', async () => {
  const response = await service.request('GET', '/projects', undefined, {
    authorization: `Bearer ${service.token}x`,
  });

  expect(response).toMatchObject({
    status: 401,
    headers: { 'www-authenticate': 'Bearer' },
    body: { code: 'invalid-token' },
  });
});
