import { expect, test } from 'vitest';
import { parseMessage, printMessage } from '../../message/index.ts';
import type { Loss } from '../format.ts';
import {
  formsByCategory,
  fromPrintf,
  hoistPlural,
  ignoreLoss,
  literal,
  looksLikePrintf,
  loseInto,
  pluralScheme,
  signatureData,
  signatureOfEntry,
  signatureOfPrintf,
  toPrintf,
  type Forms,
} from './index.ts';

const printed = (forms: Forms) =>
  Object.fromEntries([...forms].map(([selector, form]) => [selector, printMessage(form)]));

function hoisted(text: string, locale: string) {
  const losses: Loss[] = [];
  const lose = loseInto(losses, locale, 'key');
  const plural = hoistPlural(parseMessage(text), locale, lose)!;
  return { plural, lose, codes: () => losses.map(({ code }) => code) };
}

test('hoisting makes a whole sentence of each form, with every plural of that count', () => {
  const { plural, codes } = hoisted(
    '<b>{n, plural, =0 {No files} one {# file} other {# files}}</b> {n, plural, one {is} other {are}} {g, select, f {hers} other {theirs}}',
    'en',
  );
  expect(printed(plural.forms)).toEqual({
    '=0': '<b>No files</b> are theirs',
    one: '<b>{n} file</b> is theirs',
    other: '<b>{n} files</b> are theirs',
  });
  expect(codes()).toEqual(['select']);
});

test('an exact match becomes a category only where it means the same', () => {
  const text = '{n, plural, =1 {A} other {B}}';
  const english = hoisted(text, 'en');
  expect(printed(formsByCategory(english.plural, 'en', english.lose))).toEqual({
    one: 'A',
    other: 'B',
  });
  expect(english.codes()).toEqual([]);

  const russian = hoisted(text, 'ru');
  expect(printed(formsByCategory(russian.plural, 'ru', russian.lose))).toEqual({ other: 'B' });
  expect(russian.codes()).toEqual(['plural-form']);
});

test('a rule that departs from CLDR gets exact matches, and its forms come back', () => {
  const scheme = pluralScheme('fr', 2, (count) => Number(count !== 1));
  const text = printMessage([scheme.toPlural('n', [[literal('A')], [literal('B')]])]);
  expect(text).toBe('{n, plural, =0 {B} one {A} other {B}}');

  const { plural, lose, codes } = hoisted(text, 'fr');
  expect(scheme.toForms(plural, lose).map((form) => printMessage(form))).toEqual(['A', 'B']);
  expect(codes()).toEqual([]);
});

test.each([
  ['%2$s, %1$s', '{1}, {0}'],
  ["%s's {x} is 5%% of %.1f", "{0}'s '{'x'}' is 5% of {1, number, ::.0}"],
  ['%(user)s at %(hour)02d', '{user} at {hour, number, ::00 group-off}'],
])('the printf string %s is %s and back', (printf, text) => {
  const signature = signatureOfPrintf([printf]);
  expect(printMessage(fromPrintf(printf, signature))).toBe(text);
  const stored = signatureOfEntry({ name: 'key', text, formatData: signatureData(signature) }, {});
  expect(toPrintf(parseMessage(text), stored, 'c', ignoreLoss)).toBe(printf);
});

test('named arguments take the positions that they have in the source text', () => {
  const signature = signatureOfEntry({ name: 'key', text: '{who} has {n, number}' }, {});
  const translation = parseMessage('{n, number} hat {who}');
  expect(toPrintf(translation, signature, 'java', ignoreLoss)).toBe('%2$d hat %1$s');
  expect(toPrintf(translation, signature, 'apple', ignoreLoss)).toBe('%2$lld hat %1$@');
});

test.each(['100% sure', '100%ig', '%Y-%m-%d', 'a%20cat'])('%s takes no arguments', (text) => {
  expect(looksLikePrintf(text)).toBe(false);
});

test("Python's named placeholders come back from a format with positions", () => {
  const formatData = signatureData(signatureOfPrintf(['%(who)s has %(n)d']));
  const signature = signatureOfEntry({ name: 'key', text: '{who} has {n}', formatData }, {});
  const printf = toPrintf(parseMessage('{n} hat {who}'), signature, 'java', ignoreLoss);
  expect([printf, printMessage(fromPrintf(printf, signature))]).toEqual([
    '%2$d hat %1$s',
    '{n} hat {who}',
  ]);
});

test('an argument that the source text lacks is listed', () => {
  const losses: Loss[] = [];
  const signature = signatureOfEntry({ name: 'key', text: 'Hi {who}' }, {});
  toPrintf(parseMessage('Hallo {wer}'), signature, 'java', loseInto(losses, 'de', 'key'));
  expect(losses).toMatchObject([{ key: 'key', code: 'unknown-argument' }]);
});
