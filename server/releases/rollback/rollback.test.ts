import { expect, test } from 'vitest';
import { startService } from '../../testing/index.ts';
import { createPublishedProject } from '../../testing/published.ts';

const service = await startService();

/** Release 1 says Zahlen, and release 2 has the mistake. */
async function shopWithMistake() {
  const shop = await createPublishedProject(service, { locales: ['de', 'de-CH'] });
  const { id } = await shop.addKey('pay', 'Pay');
  await shop.translate(id, 'de', 'Zahlen');
  await shop.publish();
  await shop.translate(id, 'de', 'Spielen');
  await shop.publish();
  return { shop, id };
}

test('a rollback is a new release, and survives the next publish', async () => {
  const { shop, id } = await shopWithMistake();

  expect(await shop.rollBack(1)).toBe(3);
  expect(await shop.texts('de')).toEqual({ pay: 'Zahlen' });

  const { body: preview } = await shop.request('GET', '/releases/preview?locales=de');
  await shop.publish();
  expect(preview.locales[0].heldBackTexts).toMatchObject([{ id, reason: 'rolled-back' }]);
  expect([await shop.texts('de'), await shop.texts('de-CH')]).toEqual([
    { pay: 'Zahlen' },
    { pay: 'Zahlen' },
  ]);
});

test.each([
  ['edited', 'Bezahlen', 'translated'],
  ['approved', 'Spielen', 'reviewed'],
  ['saved again', 'Spielen', 'translated'],
])('an undone text ships once it is %s', async (_how, text, state) => {
  const { shop, id } = await shopWithMistake();
  await shop.rollBack(1);

  await shop.translate(id, 'de', text, state);
  await shop.publish();

  expect(await shop.texts('de')).toEqual({ pay: text });
});

test('neither a draft nor a push of the same file brings the mistake back', async () => {
  const { shop, id } = await shopWithMistake();
  await shop.rollBack(1);
  const form = new FormData();
  form.append('file', new Blob(['{"pay": "Spielen"}']), 'de.json');

  await shop.request('POST', '/imports', form);
  await shop.publish();
  expect(await shop.texts('de')).toEqual({ pay: 'Zahlen' });

  await shop.translate(id, 'de', 'Blechen', 'draft');
  await shop.publish();
  expect(await shop.texts('de')).toEqual({ pay: 'Zahlen' });
});

test('an edit that was not yet published is not undone', async () => {
  const { shop, id } = await shopWithMistake();
  await shop.translate(id, 'de', 'Bezahlen');

  await shop.rollBack(1);
  expect(await shop.texts('de')).toEqual({ pay: 'Zahlen' });
  await shop.publish();
  expect(await shop.texts('de')).toEqual({ pay: 'Bezahlen' });
});

test('keys and locales newer than the release keep their text', async () => {
  const { shop, id } = await shopWithMistake();
  await shop.addLocale('fr');
  await shop.translate(id, 'fr', 'Payer');
  await shop.translate((await shop.addKey('cart', 'Cart')).id, 'de', 'Korb');
  await shop.publish();

  await shop.rollBack(1);

  expect(await shop.texts('de')).toEqual({ pay: 'Zahlen', cart: 'Korb' });
  expect(await shop.texts('fr')).toEqual({ pay: 'Payer', cart: 'Cart' });
});

test('a rollback can be rolled back', async () => {
  const { shop } = await shopWithMistake();
  await shop.rollBack(1);

  await shop.rollBack(2);
  await shop.publish();

  expect(await shop.texts('de')).toEqual({ pay: 'Spielen' });
});

test('it undoes a first translation, a clear and a source text alike', async () => {
  const shop = await createPublishedProject(service, { locales: ['de'] });
  const [pay, cart] = [await shop.addKey('pay', 'Pay'), await shop.addKey('cart', 'Cart')];
  const hi = await shop.addKey('hi', 'Hi, {name}');
  await shop.translate(cart.id, 'de', 'Korb');
  await shop.translate(hi.id, 'de', 'Hallo, {name}');
  await shop.publish();
  const good = await shop.texts('de');
  await shop.translate(pay.id, 'de', 'Spielen');
  await shop.request('DELETE', `/keys/${cart.id}/translations/de`);
  await shop.translate(hi.id, 'en', 'Hi');
  await shop.publish();
  expect(await shop.texts('de')).toEqual({ pay: 'Spielen', cart: 'Cart', hi: 'Hi' });

  await shop.rollBack(1);
  await shop.publish();

  expect(await shop.texts('de')).toEqual(good);
  expect(await shop.list('/reports/missing', { kind: 'broken' })).toEqual([]);
});
