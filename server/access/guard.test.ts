import { describe, expect, test } from 'vitest';
import { buildApp } from '../app.ts';
import { openDb, readConfig } from '../platform/index.ts';
import { createAccount, startService } from '../testing/index.ts';

const service = await startService();
await service.request('POST', '/projects', { slug: 'shop', name: 'Shop', sourceLocale: 'en' });
for (const code of ['de', 'pt-BR'])
  await service.request('POST', '/projects/shop/locales', { code });
const { body: key } = await service.request('POST', '/projects/shop/keys', {
  name: 'a',
  source: 'A',
});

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

test.each([
  [[], 403],
  [['en'], 200],
])('a translator with the locales %j gets %i for the source text', async (locales, status) => {
  const member = { project: 'shop', role: 'translator', locales };
  const { request } = await createAccount(service, { member });

  const saved = await request('PUT', `/projects/shop/keys/${key.id}/translations/EN`, {
    text: 'B',
  });

  expect(saved.status).toBe(status);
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
