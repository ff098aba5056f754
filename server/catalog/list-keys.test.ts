import { expect, test } from 'vitest';
import { startService } from '../testing/index.ts';
import { createProject } from '../testing/project.ts';

const shop = await createProject(await startService(), { locales: ['de', 'ru', 'el'] });
const discount = await shop.addKey('discount', '100% off');
const cart = await shop.addKey('cart_total', 'Total', { tags: ['checkout'] });
const hello = await shop.addKey('hello', 'Hello {name}', { namespace: 'mail' });
const path = await shop.addKey('path', 'C:\\Café', { description: 'Where files go' });
await shop.translate(discount.id, 'de', 'ÜBERALL reduziert', 'reviewed');
await shop.translate(cart.id, 'de', 'Summe');
await shop.translate(cart.id, 'en', 'Grand total');
await shop.translate(hello.id, 'de', 'Hallo {Name}', 'draft');
await shop.translate(hello.id, 'ru', 'Привет, {name}');
await shop.translate(path.id, 'el', 'δρόμος');

async function names(query: Record<string, string>) {
  return (await shop.list('/keys', query)).map((key) => key.name);
}

test.each([
  ['%', ['discount']],
  ['_', ['cart_total']],
  ['\\', ['path']],
  ['пРИВЕТ', ['hello']],
  ['überall', ['discount']],
  ['ΔΡΌΜΟΣ', ['path']],
  ['cafe\u0301', ['path']],
  ['FILES', ['path']],
  ['nowhere', []],
])('a search for %j finds %j', async (q, expected) => {
  expect(await names({ q })).toEqual(expected);
});

test('a search within a locale reads that locale and the source', async () => {
  expect(await names({ q: 'привет', locale: 'de' })).toEqual([]);
  expect(await names({ q: 'grand', locale: 'de' })).toEqual(['cart_total']);
});

test.each([
  ['untranslated', ['path']],
  ['draft', ['hello']],
  ['translated', ['cart_total']],
  ['reviewed', ['discount']],
  ['outdated', ['cart_total']],
  ['broken', ['hello']],
])('the state %s selects %j', async (state, expected) => {
  expect(await names({ state, locale: 'DE' })).toEqual(expected);
});

test('a state without a locale selects keys that are in it anywhere', async () => {
  expect(await names({ state: 'broken' })).toEqual(['hello']);
});

test('namespaces and tags select their keys', async () => {
  expect(await names({ namespace: 'mail' })).toEqual(['hello']);
  expect(await names({ namespace: 'none' })).toEqual([]);
  expect(await names({ tag: 'checkout' })).toEqual(['cart_total']);
});

test('pages give each key once, with its source and the asked translation', async () => {
  expect(await shop.list('/keys', { limit: '1', locale: 'de' })).toMatchObject([
    { source: '100% off', translation: { text: 'ÜBERALL reduziert', state: 'reviewed' } },
    { source: 'Grand total', translation: { text: 'Summe', outdated: true } },
    { source: 'Hello {name}', translation: { broken: true } },
    { name: 'path', translation: { text: null, state: 'untranslated', version: 0 } },
  ]);
});

test('progress counts the keys in each state', async () => {
  expect((await shop.request('GET', '/locales/de')).body.progress).toEqual({
    total: 4,
    translated: 2,
    reviewed: 1,
    untranslated: 1,
    draft: 1,
    outdated: 1,
    broken: 1,
  });
});

test.each([
  ['cursor=x', 400, /cursor/],
  ['state=done', 400, /state/],
  ['locale=*', 400, /locale: “\*”/],
  ['locale=fr', 404, /no locale fr/],
])('the query %s is refused', async (query, status, detail) => {
  expect(await shop.request('GET', `/keys?${query}`)).toMatchObject({
    status,
    body: { detail: expect.stringMatching(detail) },
  });
});

test('a problem selects by severity or by code', async () => {
  await shop.translate(hello.id, 'el', 'Γεια');
  expect(await names({ problem: 'error', locale: 'de' })).toEqual(['hello']);
  expect(await names({ problem: 'warning', locale: 'de' })).toEqual([]);
  expect(await names({ problem: 'omitted-argument', locale: 'el' })).toEqual(['hello']);
  expect(await names({ problem: 'any', locale: 'ru' })).toEqual([]);
});

test('several locales come side by side', async () => {
  expect(await shop.list('/keys', { ids: `${cart.id},none`, locales: 'ru,de' })).toMatchObject([
    {
      translations: [
        { locale: 'ru', text: null },
        { locale: 'de', text: 'Summe' },
      ],
    },
  ]);
});
