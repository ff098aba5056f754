import { expect, test } from 'vitest';
import { createAccount, createProject, startService } from '../../testing/index.ts';

const service = await startService();

async function shopWithKeys() {
  const shop = await createProject(service, { locales: ['de', 'fr'] });
  await shop.addKey('cart', 'Cart');
  await shop.addKey('hello', 'Hello {name}');
  await shop.addKey('cart', 'Cart', { namespace: 'mail' });
  const change = async (body: object) => (await shop.request('PATCH', '/keys', body)).body;
  const ids = async (query: Record<string, string>) =>
    (await shop.list('/keys', query)).map(({ id }) => id);
  return { shop, change, ids };
}

test('keys are tagged once, and untagged', async () => {
  const { shop, change, ids } = await shopWithKeys();
  await change({ action: 'tag', tag: 'v2', ids: ['a'] });
  expect(await change({ action: 'tag', tag: 'v2', ids: ['a', 'b', 'z'] })).toEqual({
    changed: 1,
    skipped: [{ id: 'z', reason: 'key-not-found' }],
  });
  await change({ action: 'untag', tag: 'v2', ids: ['a'] });
  expect(await ids({ tag: 'v2' })).toEqual(['b']);
  expect((await shop.request('GET', '/key-filters')).body.tags).toEqual(['v2']);
});

test('a move skips a key whose name is taken there', async () => {
  const { change, ids } = await shopWithKeys();
  expect(await change({ action: 'move', namespace: 'new', ids: ['a', 'b', 'c'] })).toEqual({
    changed: 2,
    skipped: [{ id: 'a', reason: 'key-exists' }],
  });
  expect(await ids({ namespace: 'new' })).toEqual(['b', 'c']);
});

test('a restored key ships again with its ID and texts, unless its name is taken', async () => {
  const { shop, change, ids } = await shopWithKeys();
  const shipped = async () => {
    await shop.request('POST', '/releases', {});
    const url = `${new URL(shop.cdnUrl).pathname}/messages/de/default.json`;
    return (await service.app.inject(url)).json();
  };
  await shop.translate('b', 'de', 'Hallo {name}');
  await shipped();
  await change({ action: 'delete', ids: ['a', 'b'] });
  await shop.addKey('cart', 'Basket');
  expect(await ids({ deleted: 'true' })).toEqual(['a', 'b']);
  expect(await shipped()).toEqual({ cart: 'Basket' });

  expect((await change({ action: 'restore', ids: ['a', 'b'] })).skipped).toEqual([
    { id: 'a', reason: 'key-exists' },
  ]);
  expect(await ids({ name: 'hello' })).toEqual(['b']);
  expect(await shipped()).toEqual({ cart: 'Basket', hello: 'Hallo {name}' });
});

test('a review passes over what is missing, broken or changed since it was read', async () => {
  const { shop, ids } = await shopWithKeys();
  await shop.addKey('bye', 'Bye');
  await shop.addKey('new', 'New');
  await shop.translate('a', 'de', 'Korb');
  await shop.translate('b', 'de', 'Hallo {Name}', 'draft');
  await shop.translate('c', 'de', 'Korb');
  await shop.translate('c', 'de', 'Wagen');
  await shop.translate('d', 'de', 'Tschüs');

  const items = ['a', 'b', 'c', 'e'].map((id) => ({ id, version: 1, state: 'reviewed' }));
  expect((await shop.request('PATCH', '/translations/de', { items })).body).toEqual({
    changed: 1,
    skipped: [
      { id: 'e', reason: 'untranslated' },
      { id: 'c', reason: 'stale-version' },
      { id: 'b', reason: 'broken-message' },
    ],
  });
  expect(await ids({ locale: 'de', state: 'reviewed' })).toEqual(['a']);
});

test('a translator changes many texts of their own locale, and reviews none', async () => {
  const { shop } = await shopWithKeys();
  await shop.translate('a', 'de', 'Korb');
  const member = { project: shop.slug, role: 'translator' as const, locales: ['de'] };
  const { request } = await createAccount(service, { member });
  const save = async (locale: string, state: string) => {
    const items = [{ id: 'a', version: 1, text: 'Wagen', state }];
    return (await request('PATCH', `/projects/${shop.slug}/translations/${locale}`, { items }))
      .status;
  };

  expect([await save('fr', 'translated'), await save('de', 'reviewed')]).toEqual([403, 403]);
  expect(await save('de', 'translated')).toBe(200);
  expect(await shop.translation('a', 'de')).toMatchObject({ text: 'Wagen', version: 2 });
});
