import { expect, test } from 'vitest';
import { startService } from '../../testing/index.ts';
import { fileProject } from '../testing.ts';

const service = await startService();
const { request } = service;

async function importedShop() {
  const shop = await fileProject(service);
  await shop.upload({
    'en.json': '{"pay": "Pay", "old": "Old"}',
    'de.json': { pay: 'Zahlen', old: 'Alt' },
  });
  return {
    ...shop,
    undo: (id, query = '') => request('POST', `${shop.path}/imports/${id}/undo?${query}`),
    keys: async () => (await request('GET', `${shop.path}/keys`)).body.items,
  };
}

test('a dry run lists what would be removed, changed and added', async () => {
  const shop = await importedShop();
  const { body } = await shop.upload(
    { 'en.json': { new: 'New', pay: 'Buy' } },
    'dryRun=true&prune=true',
  );

  expect(body.changes).toEqual([
    { kind: 'removed', namespace: 'default', key: 'old', before: 'Old', after: null },
    {
      kind: 'changed',
      namespace: 'default',
      key: 'pay',
      locale: 'en',
      before: 'Pay',
      after: 'Buy',
    },
    { kind: 'added', namespace: 'default', key: 'new', locale: 'en', before: null, after: 'New' },
  ]);
  expect(await shop.keys()).toMatchObject([{ name: 'pay' }, { name: 'old' }]);
});

test('an undo brings back texts, states, keys, locales and the layout', async () => {
  const shop = await importedShop();
  await shop.save('pay', 'de', { text: 'Bezahlen', state: 'reviewed' });
  const ids = (await shop.keys()).map(({ id }) => id);
  const files = {
    'en.json': { pay: 'Buy', new: 'New' },
    'de.json': { pay: 'Kaufen' },
    'fr.json': { pay: 'Payer' },
  };
  const { id } = (await shop.upload(files, 'prune=true&overwriteReviewed=true')).body;

  const preview = (await shop.undo(id, 'dryRun=true')).body;
  expect(preview).toMatchObject({
    restored: 4,
    kept: 0,
    removedKeys: 1,
    restoredKeys: 1,
    removedLocales: ['fr'],
  });
  expect((await shop.undo(id)).body).toEqual({ ...preview, dryRun: false });

  expect((await shop.keys()).map((key) => key.id)).toEqual(ids);
  expect(await shop.translation('pay', 'de')).toMatchObject({
    text: 'Bezahlen',
    state: 'reviewed',
    outdated: false,
  });
  expect(await shop.translation('old', 'de')).toMatchObject({ text: 'Alt' });
  expect((await shop.download('locale=en')).body).toBe('{"pay": "Pay", "old": "Old"}');
  expect((await shop.undo(id)).body.code).toBe('already-undone');
});

test('what people did since an import survives its undo', async () => {
  const shop = await importedShop();
  const { id } = (await shop.upload({ 'en.json': { new: 'New' }, 'de.json': { pay: 'Kaufen' } }))
    .body;
  await shop.save('pay', 'de', { text: 'Bezahlen' });
  await shop.save('new', 'de', { text: 'Neu' });

  expect((await shop.undo(id)).body).toMatchObject({ restored: 0, kept: 2, removedKeys: 0 });
  expect(await shop.translation('pay', 'de')).toMatchObject({ text: 'Bezahlen' });
  expect(await shop.translation('new', 'en')).toMatchObject({ text: 'New' });
});

test('imports are listed newest first and can be undone one after another', async () => {
  const shop = await importedShop();
  await shop.upload({ 'de.json': { pay: 'Zwei' } });
  await shop.upload({ 'de.json': { pay: 'Drei' } });
  await shop.upload({ 'de.json': { pay: 'Drei' } });
  const list = async () => (await request('GET', `${shop.path}/imports`)).body.items;
  const [third, second, first] = await list();

  await shop.undo(third.id);
  await shop.undo(second.id);
  expect(await shop.translation('pay', 'de')).toMatchObject({ text: 'Zahlen' });
  expect((await list()).map(({ undoneAt }) => undoneAt !== null)).toEqual([true, true, false]);
  await shop.undo(first.id);
  expect(await shop.keys()).toEqual([]);
});

test("another project's import cannot be undone", async () => {
  const [shop, other] = [await importedShop(), await importedShop()];
  const { id } = (await other.upload({ 'de.json': { pay: 'Kaufen' } })).body;
  expect((await shop.undo(id)).status).toBe(404);
});
