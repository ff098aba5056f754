import { expect, test } from 'vitest';
import type { BuildRegistration } from '../../core/wire/build.ts';
import { nameHash } from '../catalog/index.ts';
import { startService } from '../testing/index.ts';
import { createProject } from '../testing/project.ts';
import type { ReportItem } from './schemas.ts';

const service = await startService();

async function reportedShop() {
  const shop = await createProject(service, { locales: ['de', 'fr'] });
  const { id: projectId } = await shop.row();
  await shop.addKey('cart', 'Cart');
  await shop.addKey('hello', 'Hello {name}', { namespace: 'mail' });
  await shop.addKey('status.open', 'Open');
  await shop.deleteKey((await shop.addKey('gone', 'Gone')).id);

  const report = (kind: string, query = {}) =>
    shop.list<ReportItem>('/reports/missing', { kind, limit: '1', ...query });
  const addBuild = (
    id: string,
    keyNumbers: number[],
    usage: Partial<BuildRegistration> = {},
    end = {},
  ) =>
    service.db.build.create({
      data: { projectId, id, keyNumbers, usage: usage as object, ...end },
    });
  return { shop, projectId, report, addBuild };
}

test('untranslated lists keys without a text, those of live builds first', async () => {
  const { shop, report, addBuild } = await reportedShop();
  await shop.translate('a', 'de', '');
  await shop.translate('b', 'fr', 'Salut {name}');
  await shop.translate('b', 'de', 'Hallo {name}');
  await shop.request('DELETE', '/keys/b/translations/de');
  await addBuild('live', [3]);

  expect(await report('untranslated')).toMatchObject([
    { id: 'c', name: 'status.open', locale: 'de', source: 'Open', used: true },
    { id: 'c', locale: 'fr', used: true },
    { id: 'a', locale: 'fr', used: false },
    { id: 'b', locale: 'de', namespace: 'mail', used: false },
  ]);
  expect(await report('untranslated', { locale: 'FR', namespace: 'default' })).toMatchObject([
    { id: 'c' },
    { id: 'a' },
  ]);
});

test('broken lists texts with their problems until they are fixed', async () => {
  const { shop, report } = await reportedShop();
  await shop.translate('b', 'de', 'Hallo {Name}', 'draft');

  const [item, ...others] = await report('broken');
  expect(item).toMatchObject({ id: 'b', name: 'hello', locale: 'de', text: 'Hallo {Name}' });
  expect(item?.problems).toContainEqual(expect.objectContaining({ code: 'unknown-argument' }));
  expect(others).toEqual([]);

  await shop.translate('b', 'de', 'Hallo {name}');
  expect(await report('broken')).toEqual([]);
});

test('outdated shows the source that was translated beside the current one', async () => {
  const { shop, report } = await reportedShop();
  await shop.translate('a', 'de', 'Korb');
  await shop.translate('a', 'en', 'Basket');
  await shop.translate('a', 'fr', 'Panier');

  expect(await report('outdated')).toMatchObject([
    { id: 'a', locale: 'de', text: 'Korb', previousSource: 'Cart', source: 'Basket' },
  ]);
});

test('unused lists what no live build reaches by ID, by name or by prefix', async () => {
  const { report, addBuild } = await reportedShop();
  const unusedIds = async () => (await report('unused')).map((item) => item.id);
  expect(await unusedIds()).toEqual([]);

  await addBuild('retired', [1], {}, { retiredAt: new Date() });
  await addBuild('expired', [2], {}, { expiresAt: new Date(0) });
  expect(await unusedIds()).toEqual(['a', 'b', 'c']);

  await addBuild('by-id', [1]);
  await addBuild('by-prefix', [], {
    dynamicUses: ['status.', 'hel'].map((prefix) => ({
      namespace: 'default',
      prefix,
      file: 'a.ts',
      line: 1,
    })),
  });
  expect(await unusedIds()).toEqual(['b']);

  await addBuild('by-name', [], { localKeys: { abcdef: { namespace: 'mail', name: 'hello' } } });
  expect(await unusedIds()).toEqual([]);
});

test('unknown lists what builds and running apps ask for, until the key exists', async () => {
  const { shop, projectId, report, addBuild } = await reportedShop();
  const [namespace, name, seen] = ['default', '__proto__', new Date()];
  await addBuild('live', [], {
    localKeys: { abcdef: { namespace, name: 'tax' }, ghijkl: { namespace, name: 'cart' } },
    callSites: [{ id: 'abcdef', file: 'src/cart.ts', line: 12 }],
  });
  const sighting = { locale: 'de', count: 3, page: '/cart', firstSeen: seen, lastSeen: seen };
  await service.db.unknownKey.create({
    data: { projectId, namespace, name, nameHash: nameHash(name), ...sighting },
  });

  expect(await report('unknown')).toMatchObject([
    { name, locale: 'de', count: 3, page: '/cart', lastSeen: seen.toISOString() },
    { name: 'tax', locations: [{ file: 'src/cart.ts', line: 12 }] },
  ]);
  expect(await report('unknown', { locale: 'fr' })).toMatchObject([{ name: 'tax' }]);

  await shop.addKey('tax');
  expect(await report('unknown')).toMatchObject([{ name }]);
});

test.each(['kind=lost', 'cursor=1.x', 'locale=%3F'])(
  'the query %s is refused by name',
  async (query) => {
    const shop = await createProject(service);

    expect(await shop.request('GET', `/reports/missing?${query}`)).toMatchObject({
      status: 400,
      body: { detail: expect.stringContaining(query.split('=')[0]!) },
    });
  },
);
