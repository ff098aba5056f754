import { expect, test } from 'vitest';
import { checkMessage, type WarningContext } from '../index.ts';

function warnings(source: string, locale: string, text: string, context?: Partial<WarningContext>) {
  const input = {
    source,
    locale,
    text,
    context: { terms: [], twins: [], dismissed: [], ...context },
  };
  return checkMessage(input, { sourceLocale: 'en', checks: { 'inconsistent-translation': true } });
}

const codes = (...call: Parameters<typeof warnings>) => warnings(...call).map(({ code }) => code);

test.each([
  ['outer-space', 'Edit', 'de', 'Ändern ', 'Ändern'],
  ['outer-space', 'Sent by ', 'de', 'Gesendet von', 'Gesendet von '],
  ['double-space', 'Try {name} again', 'de', 'Versuche  {name} erneut', 'Versuche {name} erneut'],
  ['punctuation-space', 'Total: {sum}', 'fr', 'Total: {sum}', 'Total\u00a0: {sum}'],
  ['punctuation-space', 'Delete it?', 'de', 'Löschen ?', 'Löschen?'],
  ['end-punctuation', 'Delete the list?', 'de', 'Liste löschen', undefined],
  ['end-punctuation', 'The list is empty.', 'zh', '列表是空的', undefined],
  ['end-punctuation', 'The list is empty', 'de', 'Die Liste enthält keine Einträge.', undefined],
  ['changed-number', 'Within 30 days', 'ar', 'خلال ٦٠ يومًا', undefined],
  ['changed-url', 'See https://shop.test/help', 'de', 'Siehe https://shop.test/hilfe', undefined],
  ['changed-url', 'See the help', 'de', 'Siehe https://other.test', undefined],
  ['changed-url', 'See https://shop.test', 'de', 'Siehe https://de.other.test', undefined],
  ['same-as-source', 'Open your cart', 'de', 'Open your cart', undefined],
])('%s: %j in %s as %j', (code, source, locale, text, fixed) => {
  expect(warnings(source, locale, text).map((found) => [found.code, found.fix?.text])).toEqual([
    [code, fixed],
  ]);
});

test.each([
  ['Delete it?', 'fr', 'Supprimer\u202f?'],
  ['Delete it?', 'fr-CA', 'Supprimer?'],
  ['Delete it?', 'el', 'Διαγραφή;'],
  ['Delete it?', 'ar', 'حذف؟\u200f'],
  ['Delete it?', 'ja', '削除しますか。'],
  ['The list is empty.', 'th', 'รายการว่างเปล่า'],
  ['The list is empty.', 'hi', 'सूची खाली है।'],
  ['The list is empty!', 'de', 'Die Liste ist leer.'],
  ['It says “no way.”', 'de', 'Da steht „niemals“.'],
  ['This list has no entries yet', 'ja', 'このリストには項目がありません。'],
  ['Filter added!', 'ru', 'Фильтр добавлен'],
  ['See https://shop.test/en/help', 'de', 'Siehe https://shop.test/de/hilfe'],
  ['MMM d, HH:mm', 'de', 'MMM d, HH:mm'],
  ['Loading...', 'de', 'Wird geladen …'],
  ['Takes about five minutes', 'de', 'Dauert etwa fünf Min.'],
  ['Sent by: ', 'zh', '发送者：'],
  ['Up to 1,000.5 MB', 'de', 'Bis zu 1.000,5 MB'],
  ['Within 30 days', 'fa', 'در ۳۰ روز'],
  ['Within 30 days', 'de', 'Binnen dreißig Tagen'],
  ['Opens at 3 pm', 'de', 'Öffnet um 15 Uhr'],
  ['See https://shop.test/help.', 'ja', 'https://shop.test/helpを参照。'],
  ['Such as you@example.org', 'de', 'Etwa du@beispiel.de'],
  ['Status', 'de', 'Status'],
  ['Google Play Store', 'de', 'Google Play Store'],
  ['Open your cart', 'en-GB', 'Open your cart'],
])('%j in %s as %j follows the language’s habits', (source, locale, text) => {
  expect(warnings(source, locale, text)).toEqual([]);
});

test('another wording for the same source text is reported, but not another case', () => {
  const twins = [{ name: 'menu.open', text: 'Den Warenkorb öffnen' }];

  expect(codes('Open your cart', 'de', 'Korb öffnen', { twins })).toEqual([
    'inconsistent-translation',
  ]);
  expect(codes('Open your cart', 'de', 'den Warenkorb öffnen', { twins })).toEqual([]);
});

test('a dismissed warning hides no other one with its code', () => {
  const term = (term: string, de: string) => ({
    term,
    note: '',
    doNotTranslate: false,
    translations: { de },
  });
  const terms = [term('cart', 'Warenkorb'), term('order', 'Bestellung')];
  const [first, second] = warnings('Order the cart', 'de', 'Kaufen', { terms });

  expect(second.message).toBe('The glossary translates “cart” as “Warenkorb”.');
  expect(warnings('Order the cart', 'de', 'Kaufen', { terms, dismissed: [first] })).toEqual([
    second,
  ]);
});
