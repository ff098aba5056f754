import { expect, test } from 'vitest';
import { createAccount, createProject, startService } from '../../testing/index.ts';

const service = await startService();
const shop = await createProject(service, { locales: ['de'] });
await shop.addKey('cart.total', 'Total');
await shop.request('POST', '/releases', {});
await shop.addKey('cart.empty', 'Empty');
await shop.addKey('other', 'Other');

const png = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
const upload = (bytes: Buffer, type: string) =>
  shop.request('POST', '/keys/a/screenshots', bytes, { 'content-type': type });

test('a comment is deleted by its author or an owner only', async () => {
  const member = { project: shop.slug, role: 'translator' as const };
  const author = await createAccount(service, { member });
  const colleague = await createAccount(service, { member });
  const path = `/projects/${shop.slug}/keys/a/comments`;
  const { body: first } = await author.request('POST', path, { text: 'A noun?', locale: 'DE' });
  const { body: second } = await author.request('POST', path, { text: 'Or a verb?' });

  expect((await colleague.request('GET', path)).body.items).toMatchObject([
    { text: 'A noun?', locale: 'de', own: false },
    { text: 'Or a verb?', locale: null },
  ]);
  expect((await colleague.request('DELETE', `${path}/${first.id}`)).status).toBe(403);
  await author.request('DELETE', `${path}/${first.id}`);
  await service.request('DELETE', `${path}/${second.id}`);
  expect(await shop.list('/keys/a/comments')).toEqual([]);
});

test('a screenshot is served as what its bytes are, and under its own key only', async () => {
  const { id } = (await upload(png, 'text/html')).body;
  const served = await shop.request('GET', `/keys/a/screenshots/${id}`);
  expect(served.bytes).toEqual(png);
  expect(served.headers).toMatchObject({
    'content-type': 'image/png',
    'x-content-type-options': 'nosniff',
    'content-security-policy': "default-src 'none'; sandbox",
  });
  expect((await shop.request('GET', `/keys/b/screenshots/${id}`)).status).toBe(404);
  await shop.request('DELETE', `/keys/a/screenshots/${id}`);
  expect(await shop.list('/keys/a/screenshots')).toEqual([]);
});

test('a file that is no picture, or too large, is refused', async () => {
  expect((await upload(Buffer.from('<svg onload="x()"/>'), 'image/png')).status).toBe(415);
  const large = await upload(Buffer.concat([png], 5 * 1024 * 1024 + 1), 'image/png');
  expect(large).toMatchObject({
    status: 413,
    body: { detail: expect.stringContaining('5,242,880') },
  });
});

test('the newest build tells a key’s chunk and call sites', async () => {
  const built = await shop.request('POST', '/builds', {
    chunks: { cart: { ids: ['a', 'localid'] } },
    localKeys: { localid: { namespace: 'default', name: 'cart.empty' } },
    callSites: [
      { id: 'a', file: 'cart.tsx', line: 3 },
      { id: 'localid', file: 'cart.tsx', line: 9 },
    ],
    dynamicUses: [{ namespace: 'default', prefix: 'cart.t', file: 'sum.tsx', line: 1 }],
  });
  expect(built.status).toBeLessThan(300);

  expect(await shop.list('/keys/a/call-sites', { limit: '1' })).toEqual([
    { file: 'cart.tsx', line: 3, dynamic: false },
    { file: 'sum.tsx', line: 1, dynamic: true },
  ]);
  expect(await shop.list('/keys/b/call-sites')).toMatchObject([{ line: 9 }]);
  expect((await shop.request('GET', '/key-filters')).body.chunks).toEqual(['cart']);
  expect((await shop.list('/keys', { chunk: 'cart' })).map(({ id }) => id)).toEqual(['a', 'b']);
});
