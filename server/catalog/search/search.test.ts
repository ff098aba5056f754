import { describe, expect, test } from 'vitest';
import { createProject, startService } from '../../testing/index.ts';
import { findText } from './find-text.ts';
import { catchUp } from './indexer.ts';

const service = await startService();

async function searchable() {
  const shop = await createProject(service, { locales: ['de'] });
  const project = await shop.row();
  const locales = await service.db.locale.findMany({ where: { projectId: project.id } });
  const ids = locales.map(({ id }) => id);
  return {
    shop,
    find: (text: string) => findText(service.db, project, ids, text),
    index: () => catchUp(service.db, project, ids),
    backlog: () => service.db.searchBacklog.count({ where: { localeId: { in: ids } } }),
  };
}

const cases = [
  ['Straße für Cafés', 'STRASSE FUR cafe'],
  ['Ещё раз', 'ЕЩЕ'],
  ['δρόμος', 'ΔΡΟΜΟΣ'],
  ['İptal ışık', 'iptal ISIK'],
  ['مَرْحَبًا بك', 'مرحبا'],
  ['שָׁלוֹם', 'שלום'],
  ['購物車是空的', '車'],
  ['ｶｰﾄに追加', 'カート'],
  ['장바구니에 담기', '바구니'],
  ['कार्ट में जोड़ें', 'जोड़ें'],
  ["l''été", 'l’ete'],
  ['Total\u00a0: 5', 'total :'],
  ['a\u200fb', '\u200f'],
] as const;

describe.each(['behind', 'current'])('with an index that is %s', async (state) => {
  const { shop, find, index } = await searchable();
  for (const [at, [text]] of cases.entries()) {
    await shop.translate((await shop.addKey(`k${at}`)).id, 'de', text);
  }
  if (state === 'current') await index();

  test.each(cases)('%s is found by %s', async (text, query) => {
    expect(await find(query)).toEqual([cases.findIndex(([other]) => other === text) + 1]);
  });
});

test('a change is found at once, and what it replaced no longer', async () => {
  const { shop, find, index, backlog } = await searchable();
  const { id } = await shop.addKey('cart', 'Basket', { description: 'Header' });
  await shop.translate(id, 'de', 'Korb');
  const changes = [
    ['korb', 'wagen', () => shop.translate(id, 'de', 'Wagen')],
    ['cart', 'trolley', () => shop.renameKey(id, 'trolley')],
    ['header', 'footer', () => shop.request('PATCH', `/keys/${id}`, { description: 'Footer' })],
  ] as const;

  for (const [before, after, change] of changes) {
    await index();
    expect([await backlog(), await find(before)]).toEqual([0, [1]]);
    await change();
    expect([await find(before), await find(after)]).toEqual([[], [1]]);
  }
});

test('a description that an import changes is found', async () => {
  const { shop, find, index } = await searchable();
  for (const description of ['Header', 'Footer']) {
    const form = new FormData();
    const file = JSON.stringify({ cart: { defaultMessage: 'Cart', description } });
    form.append('files', new Blob([file]), 'en.json');
    await index();
    expect((await shop.request('POST', '/imports', form)).status).toBe(200);
    expect(await find(description)).toEqual([1]);
  }
});

test('a search has its locales indexed', async () => {
  const { shop, backlog } = await searchable();
  await shop.addKey('cart', 'Basket');
  expect(await backlog()).toBeGreaterThan(0);
  await shop.list('/keys', { q: 'basket' });
  await expect.poll(backlog, { timeout: 10_000 }).toBe(0);
});
