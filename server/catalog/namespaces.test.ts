import { expect, test } from 'vitest';
import { startService } from '../testing/index.ts';
import { createProject } from '../testing/project.ts';

const service = await startService();

test('a renamed namespace keeps its keys, and they await publishing', async () => {
  const shop = await createProject(service);
  const { id } = (await shop.request('POST', '/namespaces', { name: 'mail' })).body;
  await shop.addKey('subject', 'Welcome', { namespace: 'mail' });
  await shop.addKey('cart');
  await shop.takePending();

  expect((await shop.request('PATCH', `/namespaces/${id}`, { name: 'default' })).status).toBe(409);
  await shop.request('PATCH', `/namespaces/${id}`, { name: 'mail/welcome' });

  expect(await shop.list('/namespaces', { limit: '1' })).toMatchObject([
    { name: 'default', keys: 1 },
    { name: 'mail/welcome', keys: 1 },
  ]);
  expect(await shop.takePending()).toEqual({ en: 'all' });
});

test('a namespace is deleted only once it has no keys, and only through its project', async () => {
  const [shop, other] = [await createProject(service), await createProject(service)];
  const { id } = (await shop.request('POST', '/namespaces', { name: 'mail' })).body;
  const key = await shop.addKey('subject', 'Welcome', { namespace: 'mail' });

  expect((await shop.request('DELETE', `/namespaces/${id}`)).status).toBe(409);
  await shop.deleteKey(key.id);
  expect((await other.request('DELETE', `/namespaces/${id}`)).status).toBe(404);
  expect((await shop.request('DELETE', `/namespaces/${id}`)).status).toBe(204);

  expect(await shop.list('/namespaces')).toEqual([]);
});
