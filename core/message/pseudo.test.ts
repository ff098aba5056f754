import { describe, expect, test } from 'vitest';
import { textDirection } from '../locale/index.ts';
import { argumentsOf, checkMessage, parseMessage, PSEUDO_LOCALES, pseudoText } from './index.ts';

const lengthened = (source, syntax = {}) => pseudoText(source, 'qps-Latn', syntax);

test.each([
  ['Save', '[Šáááṽéé]'],
  ['Hi {name}', '[Ĥííí {name}]'],
  [
    '{n, plural, =0 {} one {# cat} other {# cats}}',
    '{n, plural, =0 {} one {[# çáááţ]} other {[# çááááţš]}}',
  ],
  ['Да', '[ДДаа]'],
  ['保存', '[保保存存]'],
])('%j is lengthened and accented as %j', (source, expected) => {
  expect(lengthened(source)).toBe(expected);
});

test('a short text grows more than a long one', () => {
  const growth = (source) => lengthened(source).length / source.length;

  expect(growth('Checkout')).toBeGreaterThan(1.8);
  expect(growth('Your order is on its way, and should arrive within three days.')).toBeCloseTo(
    1.35,
    1,
  );
});

test('right to left, each word is overridden and no number is', () => {
  expect(pseudoText('Top 10', 'qps-Arab', {})).toBe('\u200f\u202eTop\u202c\u200f 10');
  expect(PSEUDO_LOCALES.map(textDirection)).toEqual(['rtl', 'ltr']);
});

describe.each(PSEUDO_LOCALES)('%s', (locale) => {
  test.each([
    "It''s <b>{sum, number, ::currency/EUR}</b> on {day, date, long}<br/>'{'ok'}'",
    '{who, select, me {I have} other {They have}} {n, plural, offset:1 one {# hat} other {# hats}}',
    '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}',
    'See <a href={url} rel="help">{name | upper | truncate(10)}</a>',
  ])('keeps the arguments of %j', (source) => {
    const syntax = { extensions: true };
    const text = pseudoText(source, locale, syntax);

    expect(text).not.toBe(source);
    expect(argumentsOf(parseMessage(text, syntax))).toEqual(
      argumentsOf(parseMessage(source, syntax)),
    );
    expect(checkMessage({ text, source, locale: 'en' }, syntax)).toEqual([]);
  });

  test.each([
    'https://example.org/help',
    'me@example.org',
    '%1$s',
    '&nbsp;',
    '<a href="{url}" class="{look}" rel="help">',
  ])('leaves %s alone where markup is text', (verbatim) => {
    expect(pseudoText(`See ${verbatim} now`, locale, { markup: 'text' })).toContain(
      ` ${verbatim} `,
    );
  });

  test.each(['', '{a} / {b}', 'https://example.org', 'Broken {'])(
    'leaves %j as it is',
    (source) => {
      expect(pseudoText(source, locale, {})).toBe(source);
    },
  );
});
