import { expect, test } from 'vitest';
import { startService } from '../testing/index.ts';
import { createProject } from '../testing/project.ts';

const service = await startService();

/** Swiss German falls back to German by its code, and Alsatian to French by choice. */
async function shopWithChains() {
  const shop = await createProject(service, {
    locales: ['de', 'de-CH'],
    fallbacks: { gsw: ['fr'] },
  });
  await shop.addKey('cart', 'Cart');
  await shop.addKey('total', 'Total');
  await shop.translate('a', 'de', 'Korb');
  await shop.takePending();
  return shop;
}

const everywhere = (keys: string[] | 'all') =>
  Object.fromEntries(['en', 'de', 'de-CH', 'fr', 'gsw'].map((code) => [code, keys]));

test.each([
  ['PUT', '/keys/b/translations/de', { text: 'Summe' }, { de: ['b'], 'de-CH': ['b'] }],
  ['PUT', '/keys/b/translations/de-CH', { text: 'Total' }, { 'de-CH': ['b'] }],
  ['PUT', '/keys/b/translations/fr', { text: 'Somme' }, { fr: ['b'], gsw: ['b'] }],
  [
    'PUT',
    '/keys/a/translations/de',
    { text: 'Korb', state: 'reviewed' },
    { de: ['a'], 'de-CH': ['a'] },
  ],
  ['PUT', '/keys/a/translations/de', { text: 'Korb' }, {}],
  ['PUT', '/keys/b/translations/en', { text: 'Sum' }, everywhere(['b'])],
  ['DELETE', '/keys/a/translations/de', undefined, { de: ['a'], 'de-CH': ['a'] }],
  ['DELETE', '/keys/b/translations/de', undefined, {}],
  ['POST', '/keys', { name: 'tax' }, everywhere(['c'])],
  ['PATCH', '/keys/a', { name: 'basket' }, everywhere(['a'])],
  ['PATCH', '/keys/a', { namespace: 'checkout' }, everywhere(['a'])],
  ['PATCH', '/keys/a', { declaredArguments: { count: 'number' } }, everywhere(['a'])],
  ['PATCH', '/keys/a', { description: 'A heading' }, {}],
  ['DELETE', '/keys/a', undefined, everywhere(['a'])],
  ['POST', '/locales', { code: 'pl' }, { pl: 'all' }],
  ['PATCH', '/locales/gsw', { fallbacks: ['de'] }, { gsw: 'all' }],
  ['PATCH', '/locales/fr', { formatAs: 'fr-CH' }, { fr: 'all', gsw: 'all' }],
  ['DELETE', '/locales/de', undefined, { 'de-CH': 'all' }],
  ['PATCH', '', { lowestState: 'reviewed' }, everywhere('all')],
  ['PATCH', '', { markup: 'text' }, everywhere('all')],
  ['PATCH', '', { name: 'Store' }, {}],
] as const)('%s %s %j marks %j', async (method, path, body, expected) => {
  const shop = await shopWithChains();

  const { status } = await shop.request(method, path, body);

  expect(status).toBeLessThan(300);
  expect(await shop.takePending()).toEqual(expected);
});
