import { describe, expect, test } from 'vitest';
import { builtInFormatters as declared } from '../../../core/message/formatters.ts';
import { checkMessage } from '../../../core/message/index.ts';
import { compileMessages } from '../compiler/index.ts';
import { createI18n, type I18nOptions } from '../runtime/index.ts';
import { builtInFormatters, getDateFormat, getNumberFormat } from './index.ts';

const TUESDAY = new Date('2024-03-05T15:04:09.250Z');

function render(locale: string, text: string, v: unknown, more?: Partial<I18nOptions>): string {
  const i18n = createI18n({
    locale,
    messages: compileMessages({ text }, { extensions: true }),
    timeZone: 'UTC',
    formatters: builtInFormatters,
    onError: ({ cause }) => expect.fail(`${text}: ${cause}`),
    ...more,
  });
  return i18n.t('text', { v }).replace(/\s/g, ' ');
}

test.each<[string, string, unknown, string]>([
  ['en', 'I am { v | upper }', 'ada', 'I am ADA'],
  ['tr', '{v | upper}', 'iznik', 'İZNİK'],
  ['tr', '{v | lower}', 'ISPARTA', 'ısparta'],
  ['es', '{v | capital}', '¿qué tal?', '¿Qué tal?'],
  ['nl', '{v | capital}', 'ijs', 'IJs'],
  ['el', '{v | capital}', 'άνοιξη', 'Άνοιξη'],
  ['en', '{v | title}', "it's the 2nd NASA-launch", "It's The 2nd NASA-Launch"],
  ['en', '{v | number}', 1234, '1,234'],
  ['en', '{v | number(never)}', 1234, '1234'],
  ['en', '{v | number(min2)}', 1234, '1234'],
  ['es', '{v | number(grouping: always)}', 1234, '1.234'],
  ['en', '{v | currency}', 5, '$5.00'],
  ['en', '{v | currency(CAD)}', 5, 'CA$5.00'],
  ['en', '{v | currency(CAD, narrow)}', 5, '$5.00'],
  ['en', '{v | date}', TUESDAY, 'Mar 5, 2024'],
  ['en', '{v | date(short, full)}', TUESDAY, '3/5/2024'],
  ['en', '{v | date(short, alignment: column)}', TUESDAY, '03/05/24'],
  ['en', '{v | date(long, era)}', TUESDAY, 'March 5, 2024 AD'],
  ['en', '{v | time}', TUESDAY, '3:04:09 PM'],
  ['en', '{v | time(precision: hour)}', TUESDAY, '3 PM'],
  ['en', '{v | time(precision: minuteOptional)}', TUESDAY, '3:04 PM'],
  ['en', '{v | time(precision: minuteOptional)}', '2024-03-05T15:00:09Z', '3 PM'],
  ['en', '{v | time(null, subsecond, column)}', TUESDAY, '03:04:09.250 PM'],
  ['de', '{v | datetime(short)}', TUESDAY.getTime(), '05.03.24, 15:04'],
  ['en', '{v | weekday}', 0, 'Sunday'],
  ['zh-CN', "{v | weekday('long')}", 1, '星期一'],
  ['en', '{v | weekday(short)} {v | weekday(number)}', TUESDAY, 'Tue 2'],
  ['fr', '{v | month}', 12, 'décembre'],
  ['en', '{v | month(narrow)} {v | month(number)}', TUESDAY, 'M 3'],
  ['en', '{v | quarter}, {v | quarter(short)}', TUESDAY, '1st quarter, Q1'],
  ['zh', '{v | quarter}', 3, '第三季度'],
  ['sv', '{v | quarter}', 3, 'kvartal 3'],
  ['en', '{v | relativeTime(unit: day)}', -1, 'yesterday'],
  ['en', '{v | list}', new Set([1, 2]), '1 and 2'],
  ['en', "{v | list('or') | upper}", ['x', 'y', 'z'], 'X, Y, OR Z'],
  ['en', '{v | list(and, short)}', ['x', 'y'], 'x & y'],
  ['en', '{v, plural, one {one | pipe} other {{v | number} pipes}}', 2000, '2,000 pipes'],
])('%s: %s', (locale, text, value, result) => {
  expect(render(locale, text, value)).toBe(result);
});

test.each([
  ['2024-03-05T15:04:09Z', 'now'],
  ['2024-03-05T14:59:00Z', '5 minutes ago'],
  ['2024-03-05T18:05:00Z', 'in 3 hours'],
  ['2024-03-04T01:00:00Z', 'yesterday'],
  ['2024-03-03T23:00:00Z', '2 days ago'],
  ['2024-03-05', 'today'],
  ['2024-03-20', 'in 2 weeks'],
  ['2023-12-30', '3 months ago'],
  ['2023-01-01', 'last year'],
])('relativeTime picks the unit for %s', (value, result) => {
  const formatterConfig = { en: { relativeTime: { now: TUESDAY } } };
  expect(render('en', '{v | relativeTime}', value, { formatterConfig })).toBe(result);
});

test('a date is read in the time zone, and a day without a time is that day everywhere', () => {
  const zone = { timeZone: 'America/Los_Angeles' };
  expect(render('en', '{v | month}', '2024-03-01T02:00Z', zone)).toBe('February');
  expect(render('en', '{v | month} {v | date}', '2024-03-01', zone)).toBe('March Mar 1, 2024');
});

test("a locale's configuration gives defaults, and a call's options win", () => {
  const formatterConfig = { de: { currency: { code: 'EUR' } } };
  expect(render('de', '{v | currency} {v | currency(GBP)}', 5, { formatterConfig })).toBe(
    '5,00 € 5,00 £',
  );
});

test('a value that is no date or month is reported, and its name stands in', () => {
  const codes: string[] = [];
  const more: Partial<I18nOptions> = { onError: ({ code }) => codes.push(code) };
  expect(render('en', '{v | date}', null, more) + render('en', '{v | month}', 13, more)).toBe(
    '{v}{v}',
  );
  expect(codes).toEqual(['format-failed', 'format-failed']);
});

describe('the checks and the formatters agree', () => {
  const samples: Record<string, unknown> = { text: 'a', number: 12_345, list: ['a', 'b'] };
  const codesOf = (text: string): string[] =>
    checkMessage({ text, locale: 'en', source: '{v | own}' }, { extensions: true })
      .filter(({ severity }) => severity === 'error')
      .map(({ code }) => code);

  test('on the names', () => {
    expect(Object.keys(builtInFormatters)).toEqual([...declared.keys()]);
  });

  test.each([...declared])('on the words and the order of the options of %s', (name, entry) => {
    const value = samples[entry.kind] ?? TUESDAY;
    for (const [index, [option, values]] of Object.entries(entry.options).entries()) {
      for (const word of 'pattern' in values ? ['EUR'] : values) {
        const byPosition = `{v | ${name}(${'null, '.repeat(index)}${word})}`;
        expect(codesOf(byPosition)).toEqual([]);
        expect(render('en', byPosition, value)).toBe(
          render('en', `{v | ${name}(${option}: ${word})}`, value),
        );
      }
      expect(codesOf(`{v | ${name}(${option}: falsch)}`)).toEqual(['unknown-formatter-option']);
    }
    expect(codesOf(`{v | ${name}(länge: short)}`)).toEqual(['unknown-formatter-option']);
  });
});

test("Intl objects are cached, and follow the instance's locale, formats and zone", () => {
  const i18n = createI18n({
    locale: 'de',
    messages: {},
    timeZone: 'Asia/Tokyo',
    formats: { number: { currency: { currency: 'EUR' } } },
  });
  expect(getNumberFormat(i18n, 'currency').format(5)).toBe('5,00\u00a0€');
  expect(getNumberFormat(i18n, 'currency')).toBe(getNumberFormat(i18n, 'currency'));
  expect(getDateFormat(i18n, 'long').format(TUESDAY)).toBe('6. März 2024');
});
