import { expect, test } from 'vitest';
import { buildId, chunkId } from '../../../core/ids/hashes.ts';
import { startService } from '../../testing/index.ts';
import { createPublishedProject } from '../../testing/published.ts';
import { collectGarbage } from './lifecycle.ts';

const service = await startService();
const inDays = (days) => new Date(Date.now() + days * 86_400_000);

async function publishedShop() {
  const shop = await createPublishedProject(service, { locales: ['de', 'fr'] });
  const [hi, pay] = [await shop.addKey('hi', 'Hi'), await shop.addKey('pay', 'Pay')];
  await shop.translate(hi.id, 'de', 'Hallo');
  await shop.publish();
  return { shop, hi: hi.id, pay: pay.id };
}

test('without built-in copies, a manifest names a bundle for every chunk', async () => {
  const { shop, hi, pay } = await publishedShop();
  const registration = { chunks: { home: { ids: [hi] }, checkout: { ids: [pay] } } };

  const { body: build } = await shop.request('POST', '/builds', registration);

  expect(build).toEqual({
    id: buildId(registration),
    chunks: { home: chunkId([hi]), checkout: chunkId([pay]) },
  });
  const { release, chunks } = await shop.file(`builds/${build.id}/de.json`);
  expect(release).toBe(1);
  expect(await shop.file(`bundles/${chunks[build.chunks.home]}.json`)).toEqual({ [hi]: 'Hallo' });
  expect(await shop.file(`bundles/${chunks[build.chunks.checkout]}.json`)).toEqual({
    [pay]: 'Pay',
  });
});

test('a manifest names only what differs from the built-in copies', async () => {
  const { shop, hi, pay } = await publishedShop();
  const app = await shop.deploy([], { chunks: { main: { ids: [hi] }, checkout: { ids: [pay] } } });
  expect(await app.manifest('de')).toEqual({ release: 1, chunks: {} });

  await shop.translate(hi, 'de', 'Servus');
  await shop.publish();
  expect(Object.keys((await app.manifest('de')).chunks)).toEqual([chunkId([hi])]);
  expect(await app.render('de', hi)).toBe('Servus');
  expect(await app.manifest('fr')).toEqual({ release: 1, chunks: {} });

  await shop.rollBack(1);
  expect(await app.manifest('de')).toEqual({ release: 3, chunks: {} });
});

test('a locale that is not built in, or came later, is served whole', async () => {
  const { shop, hi } = await publishedShop();
  const app = await shop.deploy([hi], { builtInLocales: ['en'] });
  await shop.addLocale('pl');
  await shop.publish();

  for (const locale of ['de', 'pl']) {
    expect(Object.keys((await app.manifest(locale)).chunks)).toEqual([chunkId([hi])]);
  }
  expect((await app.manifest('en')).chunks).toEqual({});
});

test('a deleted key keeps its last text for an earlier build', async () => {
  const { shop, hi, pay } = await publishedShop();
  const app = await shop.deploy([hi, pay]);
  await shop.translate(hi, 'de', 'Servus');
  await shop.publish();

  await shop.deleteKey(hi);
  await shop.translate(pay, 'de', 'Zahlen');
  await shop.addLocale('pl');
  await shop.publish();

  expect([await app.render('de', hi), await app.render('de', pay)]).toEqual(['Servus', 'Zahlen']);
  expect(await app.render('pl', hi)).toBe('Hi');
});

test('when a source gains an argument, only builds that supply it get the new text', async () => {
  const { shop, hi, pay } = await publishedShop();
  const earlier = await shop.deploy([hi, pay]);
  const callSites = [{ id: hi, file: 'home.ts', line: 3, values: ['name'] }];
  const prepared = await shop.deploy([hi, pay], { callSites });
  await shop.translate(hi, 'de', 'Servus');
  await shop.publish();

  await shop.translate(hi, 'en', 'Hi, {name}');
  await shop.translate(hi, 'de', 'Servus, {name}');
  await shop.translate(pay, 'de', 'Zahlen');
  await shop.publish();
  const later = await shop.deploy([hi, pay]);

  expect([await earlier.render('de', hi), await earlier.render('fr', hi)]).toEqual([
    'Servus',
    'Hi',
  ]);
  expect(await earlier.render('de', pay)).toBe('Zahlen');
  expect(await prepared.render('de', hi, { name: 'Ada' })).toBe('Servus, Ada');
  expect(await later.render('de', hi, { name: 'Ada' })).toBe('Servus, Ada');
});

test('a build that registers late still gets the last text that it can render', async () => {
  const { shop, hi } = await publishedShop();
  await shop.translate(hi, 'de', 'Servus');
  await shop.publish();
  await shop.translate(hi, 'en', 'Hi, {name}');
  await shop.translate(hi, 'de', 'Servus, {name}');
  await shop.publish();

  const app = await shop.deploy([hi], { builtInRelease: 1 });

  expect(await app.render('de', hi)).toBe('Servus');
});

test('a new build never carries a text that a partial publish left behind', async () => {
  const { shop, hi } = await publishedShop();
  await shop.translate(hi, 'en', 'Hi, {name}');
  await shop.translate(hi, 'de', 'Hallo, {name}');
  await shop.publish();
  await shop.translate(hi, 'en', 'Hi there');
  await shop.publish(['en']);

  const app = await shop.deploy([hi]);

  expect(await app.render('de', hi)).toBe('Hi there');
});

test('a build made before its keys were pushed gets their translations, through renames', async () => {
  const shop = await createPublishedProject(service, { locales: ['de'] });
  const localKeys = { xkcdqz: { namespace: 'default', name: 'hi', source: 'Hi, {name}' } };
  const app = await shop.deploy(['xkcdqz'], { localKeys });
  await shop.publish();
  expect(await app.render('de', 'xkcdqz', { name: 'Ada' })).toBe('Hi, Ada');

  const { id } = await shop.addKey('hi', 'Hi, {name}');
  await shop.translate(id, 'de', 'Hallo, {name}');
  await shop.publish();
  expect(await app.render('de', 'xkcdqz', { name: 'Ada' })).toBe('Hallo, Ada');

  await shop.renameKey(id, 'greeting');
  await shop.translate(id, 'de', 'Servus, {name}');
  await shop.publish();
  expect(await app.render('de', 'xkcdqz', { name: 'Ada' })).toBe('Servus, Ada');
});

test('a retired build runs on its built-in copies until it registers again', async () => {
  const { shop, hi } = await publishedShop();
  const app = await shop.deploy([hi]);
  await shop.translate(hi, 'de', 'Servus');
  await shop.publish();

  await shop.request('POST', `/builds/${app.id}/retire`);
  await shop.translate(hi, 'de', 'Moin');
  await shop.publish();
  expect(await app.render('de', hi)).toBe('Hallo');
  expect(await shop.list('/builds')).toMatchObject([{ id: app.id, retiredAt: expect.any(String) }]);

  await shop.deploy([hi], { builtInRelease: 1 });
  expect(await app.render('de', hi)).toBe('Moin');
});

test('preview builds expire, and bundles go two days after nothing names them', async () => {
  const { shop, hi, pay } = await publishedShop();
  const { id: projectId } = await shop.row();
  const [app, preview] = [await shop.deploy([hi]), await shop.deploy([hi, pay], { preview: true })];
  await shop.translate(hi, 'de', 'Servus');
  await shop.publish();
  const [previewBundle] = Object.values((await preview.manifest('de')).chunks);
  const isStored = async () =>
    (await service.db.cdnFile.count({ where: { projectId, hash: previewBundle } })) > 0;

  await collectGarbage(service.db, projectId, inDays(15));
  expect(await shop.list('/builds')).toMatchObject([{ id: app.id }]);
  expect(await shop.file(`builds/${preview.id}/de.json`)).toBeUndefined();
  expect(await isStored()).toBe(true);

  await collectGarbage(service.db, projectId, inDays(18));
  expect(await isStored()).toBe(false);
  expect(await app.render('de', hi)).toBe('Servus');
});

test.each([
  [{ chunks: { main: { ids: ['zzz'] } } }, 422, /chunk "main" uses the ID "zzz"/],
  [{ chunks: { main: { ids: ['cart.total'] } } }, 400, /chunks.*main.*ids/],
  [{ chunks: {}, builtInRelease: 9 }, 404, /no release 9/],
])('%j is refused and registers nothing', async (registration, status, detail) => {
  const { shop } = await publishedShop();

  const { status: given, body } = await shop.request('POST', '/builds', registration);

  expect([given, body.detail]).toEqual([status, expect.stringMatching(detail)]);
  expect(await shop.list('/builds')).toEqual([]);
});
