import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { startService } from '../../testing/index.ts';
import { createPublishedProject } from '../../testing/published.ts';
import { Snapshot } from '../schemas.ts';

const service = await startService();
const createShop = (locales = ['de'], options = {}) =>
  createPublishedProject(service, { locales, ...options });

function importFile(shop, name, messages) {
  const form = new FormData();
  form.append('file', new Blob([JSON.stringify(messages)]), name);
  return shop.request('POST', '/imports', form);
}

test('each key takes the first text along the fallback chain', async () => {
  const shop = await createShop(['de', 'de-CH']);
  const [street, cart] = [await shop.addKey('street', 'Street'), await shop.addKey('cart', 'Cart')];
  await shop.addKey('help', 'Help');
  await shop.translate(street.id, 'de', 'Straße');
  await shop.translate(street.id, 'de-CH', 'Strasse');
  await shop.translate(cart.id, 'de', 'Warenkorb');

  expect(await shop.publish()).toBe(1);

  expect(await shop.texts('de-CH')).toEqual({ street: 'Strasse', cart: 'Warenkorb', help: 'Help' });
  expect(await shop.file('index.json')).toMatchObject({
    release: 1,
    sourceLocale: 'en',
    locales: ['de', 'de-CH', 'en'],
    namespaces: ['default'],
  });

  await shop.translate(cart.id, 'de', 'Korb');
  await shop.publish();
  expect(await shop.texts('de-CH')).toMatchObject({ cart: 'Korb' });
});

test('a broken import falls back, or leaves the last sound text live', async () => {
  const shop = await createShop();
  await importFile(shop, 'en.json', { hi: 'Hi, {name}', bye: 'Bye, {name}' });
  await importFile(shop, 'de.json', { hi: 'Hallo, {name}' });
  await importFile(shop, 'de.json', { hi: 'Hallo, {name', bye: 'Tschüss, {Name}' });

  await shop.publish();

  expect(await shop.texts('de')).toEqual({ hi: 'Hallo, {name}', bye: 'Bye, {name}' });
});

test('a draft leaves the published text live, and the preview says so', async () => {
  const shop = await createShop();
  const { id } = await shop.addKey('pay', 'Pay');
  await shop.translate(id, 'de', 'Zahlen');
  await shop.publish();
  await shop.translate(id, 'de', 'Blechen', 'draft');

  const { body } = await shop.request('GET', '/releases/preview?locales=de');
  await shop.publish();

  expect(body.locales).toMatchObject([
    { code: 'de', changed: 0, heldBack: 1, heldBackTexts: [{ text: 'Blechen', reason: 'draft' }] },
  ]);
  expect(await shop.texts('de')).toEqual({ pay: 'Zahlen' });
});

test('a cleared translation is withdrawn, and a later draft does not revive it', async () => {
  const shop = await createShop();
  const { id } = await shop.addKey('pay', 'Pay');
  await shop.translate(id, 'de', 'Zahlen');
  await shop.publish();
  await shop.request('DELETE', `/keys/${id}/translations/de`);
  await shop.translate(id, 'de', 'Blechen', 'draft');

  await shop.publish();

  expect(await shop.texts('de')).toEqual({ pay: 'Pay' });
});

test('the lowest state that ships applies to target locales only', async () => {
  const shop = await createShop();
  await shop.request('PATCH', '', { lowestState: 'reviewed' });
  const [pay, cart] = [await shop.addKey('pay', 'Pay'), await shop.addKey('cart', 'Cart')];
  await shop.translate(pay.id, 'de', 'Zahlen');
  await shop.translate(cart.id, 'de', 'Korb', 'reviewed');

  await shop.publish();

  expect(await shop.texts('de')).toEqual({ pay: 'Pay', cart: 'Korb' });
});

test('a text that fell back keeps the plural rules of its own language', async () => {
  const shop = await createShop(['de', 'ru', 'ja']);
  const source = '{n, plural, one {# box} other {# boxes}}';
  const { id } = await shop.addKey('boxes', source);
  await shop.publish();
  const app = await shop.deploy([id]);
  const plain = async (locale, n) =>
    new IntlMessageFormat((await shop.texts(locale)).boxes, locale).format({ n });

  for (const locale of ['ru', 'ja']) {
    expect([await app.render(locale, id, { n: 1 }), await plain(locale, 1)]).toEqual([
      '1 box',
      '1 box',
    ]);
    expect([await app.render(locale, id, { n: 21 }), await plain(locale, 21)]).toEqual([
      '21 boxes',
      '21 boxes',
    ]);
  }
  expect(await shop.texts('de')).toEqual({ boxes: source });
});

test('plain JSON leaves out the extensions that other libraries would throw on', async () => {
  const shop = await createShop([], { extensions: true });
  await shop.addKey('hi', 'Hi, <a href="/me">{name | upper}</a>');

  await shop.publish();

  expect(await shop.texts('en')).toEqual({ hi: 'Hi, <a>{name}</a>' });
});

test('publishing some locales leaves the others as they were, and pending', async () => {
  const shop = await createShop(['de', 'fr']);
  const { id } = await shop.addKey('pay', 'Pay');
  await shop.publish();
  await shop.translate(id, 'de', 'Zahlen');
  await shop.translate(id, 'fr', 'Payer');

  await shop.publish(['DE']);
  expect([await shop.texts('de'), await shop.texts('fr')]).toEqual([
    { pay: 'Zahlen' },
    { pay: 'Pay' },
  ]);

  const { body } = await shop.request('POST', '/releases');
  expect(body.changes).toEqual({ fr: 1 });
  expect(await shop.texts('fr')).toEqual({ pay: 'Payer' });
});

test('a locale waits for its minimum completeness, and later only stops being offered', async () => {
  const shop = await createShop();
  await shop.request('PATCH', '/locales/de', { minCompleteness: 1 });
  const { id } = await shop.addKey('pay', 'Pay');
  await shop.publish();
  expect(await shop.file('index.json')).toMatchObject({ locales: ['en'] });

  await shop.translate(id, 'de', 'Zahlen');
  await shop.publish();
  expect(await shop.file('index.json')).toMatchObject({ locales: ['de', 'en'], betaLocales: [] });

  await shop.addKey('cart', 'Cart');
  await shop.publish();
  expect(await shop.file('index.json')).toMatchObject({ betaLocales: ['de'] });
  expect(await shop.texts('de')).toEqual({ pay: 'Zahlen', cart: 'Cart' });
});

test('renames, moves and deletions reach the namespace files', async () => {
  const shop = await createShop();
  const [pay, cart] = [await shop.addKey('pay', 'Pay'), await shop.addKey('cart', 'Cart')];
  const help = await shop.addKey('help', 'Help', { namespace: 'pages/faq #1' });
  await shop.publish();
  expect(await shop.file('messages/de/pages/faq%20%231.json')).toEqual({ help: 'Help' });

  await shop.renameKey(pay.id, 'checkout');
  await shop.deleteKey(cart.id);
  await shop.request('PATCH', `/keys/${help.id}`, { namespace: 'default' });
  await shop.publish();

  expect(await shop.texts('de')).toEqual({ checkout: 'Pay', help: 'Help' });
  expect(await shop.file('messages/de/pages/faq%20%231.json')).toBeUndefined();
  expect(await shop.file('index.json')).toMatchObject({ namespaces: ['default'] });
});

test('a deleted locale leaves the index and the namespace files', async () => {
  const shop = await createShop();
  await shop.addKey('pay', 'Pay');
  await shop.publish();

  await shop.request('DELETE', '/locales/de');
  await shop.publish();

  expect(await shop.texts('de')).toBeUndefined();
  expect(await shop.file('index.json')).toMatchObject({ locales: ['en'] });
});

test('names and texts of every kind are published as they are', async () => {
  const shop = await createShop();
  const entries = [
    ['cart', 'Cart'],
    ['cart.total', 'Total'],
    ['a', 'Spelled like a compact ID'],
    ['503', 'Busy'],
    ['__proto__', 'An ordinary name'],
    ['toString', 'Another one'],
    ['a/b?c#d%20e', 'Characters that URLs reserve'],
    ['中华人民共和国', 'Source text as the key'],
    [' padded ', '\u00a0Total\u00a0: '],
    ['lines', 'First\nSecond\r\nThird\t'],
    ['empty', ''],
  ];
  for (const [name, text] of entries) await shop.addKey(name, text);

  await shop.publish();

  for (const kind of ['messages', 'compiled']) {
    const file = await shop.file(`${kind}/de/default.json`);
    expect(new Map(Object.entries(file))).toEqual(new Map(entries));
  }
});

test('a snapshot shows its own release, whatever was published since', async () => {
  const shop = await createShop();
  const { id } = await shop.addKey('pay', 'Pay');
  await shop.translate(id, 'de', 'Zahlen');
  await shop.publish();
  await shop.translate(id, 'de', 'Bezahlen');
  await shop.publish();

  const first = await shop.request('GET', '/releases/1/snapshot');
  const latest = await shop.request('GET', '/releases/latest/snapshot?locales=de');

  expect(Snapshot.parse(first.body)).toMatchObject({
    release: 1,
    cdnUrl: shop.cdnUrl,
    keys: [{ id, name: 'pay', namespace: 'default', source: 'Pay' }],
    messages: { en: { [id]: 'Pay' }, de: { [id]: 'Zahlen' } },
  });
  expect(latest.body.messages).toEqual({ de: { [id]: 'Bezahlen' } });
});

test('two releases compare message by message, across pages', async () => {
  const shop = await createShop(['de', 'fr']);
  const [pay, cart] = [await shop.addKey('pay', 'Pay'), await shop.addKey('cart', 'Cart')];
  await shop.publish();
  await shop.translate(pay.id, 'de', 'Zahlen');
  await shop.translate(cart.id, 'de', 'Korb');
  await shop.publish();
  await shop.translate(pay.id, 'fr', 'Payer');
  await shop.publish();

  expect(await shop.list('/releases/3/changes', { since: '1', limit: '1' })).toMatchObject([
    { locale: 'de', name: 'pay', before: 'Pay', after: 'Zahlen' },
    { locale: 'de', name: 'cart', before: 'Cart', after: 'Korb' },
    { locale: 'fr', name: 'pay', before: 'Pay', after: 'Payer' },
  ]);
  expect(await shop.list('/releases/latest/changes')).toHaveLength(1);
  const releases = await shop.list('/releases', { limit: '2' });
  expect(releases.map((release) => release.number)).toEqual([3, 2, 1]);
});

test.each([
  ['POST', '/releases', { locales: ['pirate'] }, 400, /pirate/],
  ['POST', '/releases', { locales: ['fr'] }, 404, /no locale fr/],
  ['POST', '/releases', { locale: 'de' }, 400, /locale/],
  ['GET', '/releases/latest/snapshot', undefined, 404, /Nothing has been published/],
  ['GET', '/releases/newest/snapshot', undefined, 400, /number/],
  ['POST', '/releases/7/rollback', undefined, 404, /Nothing has been published/],
])('%s %s with %j is refused and publishes nothing', async (method, path, body, status, detail) => {
  const shop = await createShop();

  const response = await shop.request(method, path, body);

  expect([response.status, response.body.detail]).toEqual([status, expect.stringMatching(detail)]);
  expect(await shop.list('/releases')).toEqual([]);
});
