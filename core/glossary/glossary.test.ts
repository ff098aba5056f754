import { expect, test } from 'vitest';
import { expectedForms, findTerms, usesTerm } from './index.ts';

const term = (term: string, rest = {}) => ({
  term,
  note: '',
  doNotTranslate: false,
  translations: {},
  ...rest,
});

test.each([
  ['en', 'Replies to a posted postcard', ['reply', 'post'], ['Replies', 'posted']],
  ['en', 'Your shopping carts and a cart', ['cart', 'shopping cart'], ['shopping carts', 'cart']],
  ['en', 'Tell us about C++ in the US', ['US', 'C++', 'art'], ['C++', 'US']],
  ['ru', 'Добавить в корзину', ['корзина'], ['корзину']],
  ['ja', 'このカートにPDFを追加', ['カート', 'PDF'], ['カート', 'PDF']],
  ['ko', '계정을 삭제', ['계정'], ['계정을']],
])('terms are found in %s: %s', (locale, text, terms, expected) => {
  const found = findTerms(
    text,
    terms.map((name) => term(name)),
    locale,
  );

  expect(found.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

test.each([
  ['Beitrag', 'Alle Beiträge', true],
  ['Konto', 'Deine Benutzerkonten', true],
  ['учётная запись', 'из учетной записи', true],
  ['palvelin', 'palvelimella', true],
  ['hesap', 'Hesabınız', true],
  ['الحساب', 'بحسابك', true],
  ['投稿する', '投稿しました', true],
  ['บัญชี', 'ลบบัญชีของคุณ', true],
  ['Warenkorb', 'Dein Einkaufswagen', false],
  ['账号', '你的账户', false],
])('%s in %s: %s', (wanted, text, expected) => {
  expect(usesTerm(text, wanted)).toBe(expected);
});

test('a regional locale follows its language, but not into another script', () => {
  const cart = term('cart', { translations: { de: 'Warenkorb | Korb', zh: '购物车' } });

  expect(expectedForms(cart, 'de-CH')).toEqual(['Warenkorb', 'Korb']);
  expect(expectedForms(cart, 'zh-TW')).toEqual([]);
});
