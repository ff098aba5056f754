import { expect, test } from 'vitest';
import { startService } from '../../../../server/testing/index.ts';
import { shopsOn } from '../testing/shop.ts';

const newShop = await shopsOn(await startService());

const source = `
  import { defineMessages } from 'react-intl';
  defineMessages({
    total: { id: 'cart.total', defaultMessage: 'Sum: {sum}', description: 'Below the list' },
    pay: { id: 'cart.pay', defaultMessage: 'Pay', description: 'A button' },
    bare: { id: 'cart.bare' },
  });`;

test('--push adds keys and descriptions, and replaces texts only when told to', async () => {
  const shop = newShop();
  shop.write({ 'src/a.js': source });
  await shop.run('push');
  const stored = async (name: string) => (await shop.api('GET', await shop.keyPath(name))).body;

  const expected = { added: 2, changed: 0, described: 1 };
  expect((await shop.json('extract --push --dry-run')).pushed).toEqual(expected);
  expect((await shop.json('extract --push')).pushed).toEqual(expected);
  expect(await stored('cart.pay')).toMatchObject({ source: 'Pay', description: 'A button' });
  expect(await stored('cart.bare')).toMatchObject({ source: null });
  expect(await stored('cart.total')).toMatchObject({
    source: 'Total: {sum}',
    description: 'Below the list',
  });

  const { pushed } = await shop.json('extract --push --overwrite');
  expect(pushed).toEqual({ added: 0, changed: 1, described: 0 });
  await shop.run('pull');
  expect(JSON.parse(shop.read('locales/en.json')).cart).toEqual({
    total: 'Sum: {sum}',
    empty: 'Empty',
    pay: 'Pay',
  });
});

test('--push creates the project of an app that has no locale files', async () => {
  const shop = newShop({}, { files: [] });
  shop.write({ 'src/a.js': source });
  expect((await shop.run('extract --push')).stdout).toContain('Pushed 3 new keys');
  expect(await shop.stored('cart.pay', 'en')).toMatchObject({ text: 'Pay' });
});
