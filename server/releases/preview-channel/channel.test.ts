import { expect, test } from 'vitest';
import { createPublishedProject, startService } from '../../testing/index.ts';

const service = await startService();

async function staging() {
  const shop = await createPublishedProject(service, { locales: ['de'] });
  const { id } = await shop.addKey('pay', 'Pay');
  await shop.translate(id, 'de', 'Zahlen');
  const { previewUrl } = (await shop.request('GET', '/delivery')).body;
  const get = (path) => service.app.inject(`${new URL(previewUrl).pathname}/${path}`);
  return { shop, id, get, read: async (path) => (await get(path)).json() };
}

test('it serves each sound draft at once, and the CDN does not', async () => {
  const { shop, id, get, read } = await staging();
  expect(await read('index.json')).toMatchObject({
    release: 0,
    locales: ['de', 'en', 'qps-Arab', 'qps-Latn'],
  });
  await shop.publish();
  expect(await read('messages/de/default.json')).toEqual({ pay: 'Zahlen' });

  await shop.translate(id, 'de', 'Bezahlen', 'draft');
  await shop.translate(id, 'de', 'Kaputt {', 'draft');

  expect(await read('messages/de/default.json')).toEqual({ pay: 'Bezahlen' });
  expect((await get('compiled/de/default.json')).headers['cache-control']).toContain('private');
  await shop.publish();
  expect(await shop.texts('de')).toEqual({ pay: 'Zahlen' });
});

test('a build gets drafts through its manifest, and keeps a deleted key', async () => {
  const { shop, id, read } = await staging();
  const old = await shop.addKey('old', 'Old');
  await shop.translate(old.id, 'de', 'Alt');
  await shop.publish();
  const manifest = `builds/${(await shop.deploy([id, old.id])).id}/de.json`;
  expect((await read(manifest)).chunks).toEqual({});

  await shop.translate(id, 'de', 'Bezahlen', 'draft');
  await shop.deleteKey(old.id);

  const [hash] = Object.values((await read(manifest)).chunks);
  expect(await read(`bundles/${hash}.json`)).toEqual({ [id]: 'Bezahlen', [old.id]: 'Alt' });
});

test('it makes pseudo-locales from the source text, which the CDN never lists', async () => {
  const { shop, id, read } = await staging();
  await shop.addKey('hats', '{n, plural, one {# hat} other {# hats}}');
  await shop.publish();
  const build = await shop.deploy([id]);

  expect((await read('index.json')).betaLocales).toEqual(['qps-Arab', 'qps-Latn']);
  expect(await read('messages/qps-Latn/default.json')).toEqual({
    pay: '[Þááýý]',
    hats: '{n, plural, one {[# ĥáááţ]} other {[# ĥááááţš]}}',
  });
  const [hash] = Object.values((await read(`builds/${build.id}/qps-Arab.json`)).chunks);
  expect(await read(`bundles/${hash}.json`)).toEqual({ [id]: '\u200f\u202ePay\u202c\u200f' });
  const index = await service.app.inject(`/cdn/${(await shop.row()).cdnKey}/index.json`);
  expect(index.json().locales).toEqual(['de', 'en']);
});

test('only its present secret opens it', async () => {
  const { shop, get } = await staging();
  const { cdnKey } = await shop.row();
  expect((await get('index.json')).statusCode).toBe(200);

  await shop.request('POST', '/delivery/rotate-preview-url');

  expect((await get('index.json')).statusCode).toBe(404);
  expect((await service.app.inject(`/preview/${cdnKey}/index.json`)).statusCode).toBe(404);
});

test.each([
  'messages/fr/default.json',
  'compiled/de/none.json',
  'builds/0/de.json',
  'bundles/de.0.0.json',
  '',
])('/%s is not found', async (path) => {
  const { get } = await staging();

  expect((await get(path)).statusCode).toBe(404);
});
