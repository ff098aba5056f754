import { expect, test } from 'vitest';
import { startService } from '../testing/index.ts';
import { createProject } from '../testing/project.ts';
import cases from './fixtures/keys.json' with { type: 'json' };

const service = await startService();

const sideBySide = await createProject(service, { locales: ['de'] });
for (const [name, text] of cases.keptSideBySide) await sideBySide.addKey(name!, text);

test.each(cases.keptSideBySide)('the key %j is kept as it is', async (name, source) => {
  const found = await sideBySide.list('/keys', { name });
  expect(found).toMatchObject([{ name, source, namespace: 'default' }]);

  await sideBySide.translate(found[0]!.id, 'de', source);
  expect((await sideBySide.translation(found[0]!.id, 'de')).text).toBe(source);
});

test.each(cases.missingAtRunTime)('no key %s is found unless it was created', async (name) => {
  expect(await sideBySide.findKey(name)).toBeUndefined();
});

test.each(cases.refusedByName)('the key %j is refused, naming the field', async (key) => {
  const shop = await createProject(service);

  const { status, body } = await shop.request('POST', '/keys', {
    name: key.name,
    source: key.text,
  });

  expect(status).toBe(400);
  expect(body.detail).toMatch(key.name === '' ? /name.*empty/ : /source.*NUL|NUL.*source/);
  expect(await shop.list('/keys')).toEqual([]);
});

test('a compact ID is not confused with a name that is spelled the same', async () => {
  expect((await sideBySide.request('GET', '/keys/a')).body.name).toBe('cart');
  expect((await sideBySide.request('GET', '/keys/cart')).status).toBe(404);
  expect((await sideBySide.request('GET', '/keys/cart.total')).status).toBe(404);
});

test('twenty clients that create keys at once get distinct IDs', async () => {
  const shop = await createProject(service);

  const keys = await Promise.all(
    Array.from({ length: 20 }, (_, index) => shop.addKey(`key.${index}`, 'Text')),
  );

  expect(keys.map((key) => key.id).sort()).toEqual([...'abcdefghijklmnopqrst']);
});

test('of clients that create one name at once, one succeeds', async () => {
  const shop = await createProject(service);

  const responses = await Promise.all(
    [1, 2, 3, 4].map(() => shop.request('POST', '/keys', { name: 'cart' })),
  );

  expect(responses.map((response) => response.status).sort()).toEqual([201, 409, 409, 409]);
  expect((await shop.addKey('next')).id).toBe('b');
});

test('a key keeps its compact ID and its texts when it is renamed and moved', async () => {
  const shop = await createProject(service);
  const { id } = await shop.addKey('cart.total', 'Total');

  await shop.request('PATCH', `/keys/${id}`, { name: 'basket.total', namespace: 'shop/basket' });

  expect(await shop.findKey('basket.total')).toMatchObject({
    id,
    source: 'Total',
    namespace: 'shop/basket',
  });
  expect(await shop.findKey('cart.total')).toBeUndefined();
});

test('a rename onto a taken name is refused', async () => {
  const shop = await createProject(service);
  await shop.addKey('cart');
  const { id } = await shop.addKey('basket');

  expect(await shop.request('PATCH', `/keys/${id}`, { name: 'cart' })).toMatchObject({
    status: 409,
    body: { code: 'key-exists' },
  });
  expect((await shop.request('PATCH', `/keys/${id}`, {})).body.name).toBe('basket');
});

test('a deleted key frees its name, but not its ID', async () => {
  const shop = await createProject(service);
  const { id } = await shop.addKey('cart', 'Cart');

  await shop.deleteKey(id);

  expect((await shop.request('GET', `/keys/${id}`)).status).toBe(404);
  expect(await shop.addKey('cart')).toMatchObject({ id: 'b', source: null });
});

test('a name of 16 kB is kept, and one byte more is refused by the limit’s name', async () => {
  const shop = await createProject(service);
  const name = 'я'.repeat(8192);

  expect((await shop.addKey(name)).name).toBe(name);
  expect((await shop.request('POST', '/keys', { name: `${name}x` })).body.detail).toMatch(
    /name.*16 kB/,
  );
});

test.each([
  [{ name: 503 }, 400, /name/],
  [{ name: 'cart', maxLength: 2 ** 31 }, 400, /maxLength/],
  [{ name: 'cart', source: 'x'.repeat(65_537) }, 400, /source.*64 kB/],
  [{ name: 'cart', namespace: '../up' }, 422, /namespace “\.\.\/up”/],
  [{ name: 'cart', namespace: 'new', source: 'Hello {name' }, 422, /source, line 1, column \d+/],
])(
  'bad key %# is refused with its cause and place, and changes nothing',
  async (key, status, detail) => {
    const shop = await createProject(service);

    const response = await shop.request('POST', '/keys', key);

    expect(response).toMatchObject({ status, body: { detail: expect.stringMatching(detail) } });
    expect(await shop.list('/keys')).toEqual([]);
    expect(await shop.list('/namespaces')).toEqual([]);
  },
);
