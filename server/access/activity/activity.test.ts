import { expect, test } from 'vitest';
import {
  createAccount,
  createProject,
  createVisitor,
  secretOf,
  startService,
} from '../../testing/index.ts';

const service = await startService();

test('changes are logged with who made them; reads, refusals and dry runs are not', async () => {
  const shop = await createProject(service, { locales: ['de'] });
  const key = await shop.addKey('cart.total', 'Total');
  const { request } = await createAccount(service, {
    member: { project: shop.slug, role: 'translator' },
  });
  const path = `/projects/${shop.slug}/keys/${key.id}/translations/de`;
  const form = new FormData();
  form.append('files', new Blob(['{"a": "A"}']), 'en.json');

  await request('PUT', path, { text: 'Summe' });
  await request('PUT', path, { text: '{broken' });
  await request('GET', path);
  expect((await shop.request('POST', '/imports?dryRun=true', form)).status).toBe(200);
  await shop.request('POST', '/imports', form);
  await shop.request('POST', '/releases', {});

  expect(await shop.list('/activity')).toMatchObject([
    { action: 'publish', author: 'Admin token', details: { number: 1 } },
    { action: 'importFiles', details: { files: ['en.json'] } },
    {
      action: 'saveTranslation',
      author: 'translator',
      details: { key: key.id, name: 'cart.total', locale: 'de' },
    },
    { action: 'createKey', details: { name: 'cart.total' } },
    { action: 'createLocale', summary: 'Add a locale', details: { code: 'de' } },
  ]);
  expect(await shop.list('/activity', { author: 'TRANS' })).toHaveLength(1);
  expect(await shop.list('/activity', { author: '%' })).toEqual([]);
});

test('no secret reaches the log, and only owners see who was invited', async () => {
  const shop = await createProject(service);
  const password = 'a long enough password';
  const { body: link } = await shop.request('POST', '/invitations', {
    email: 'guest@example.org',
    role: 'viewer',
  });
  const guest = createVisitor(service);
  await guest('POST', '/invitation', {
    secret: secretOf(link),
    account: { name: 'Guest', password },
  });
  const { token } = (await guest('POST', '/tokens', { name: 'CI' })).body;

  const stored = JSON.stringify(await service.db.activity.findMany());

  expect([secretOf(link), password, token].filter((secret) => stored.includes(secret))).toEqual([]);
  expect(await shop.list('/activity')).toMatchObject([
    { action: 'acceptInvitation' },
    { action: 'createInvitation' },
  ]);
  expect((await guest('GET', `/projects/${shop.slug}/activity`)).body.items).toMatchObject([
    { action: 'acceptInvitation', author: 'Guest', details: { role: 'viewer' } },
  ]);
});

test('a deleted project leaves an entry in the installation’s log', async () => {
  const shop = await createProject(service);

  await shop.request('DELETE', '');

  expect((await service.request('GET', '/activity?limit=1')).body.items).toMatchObject([
    { action: 'deleteProject', project: null, details: { slug: shop.slug } },
  ]);
});

test('a long name is cut between characters', async () => {
  const shop = await createProject(service);

  await shop.addKey(`a${'😀'.repeat(500)}`);

  expect(await shop.list('/activity')).toMatchObject([
    { details: { name: `a${'😀'.repeat(99)}…` } },
  ]);
});
