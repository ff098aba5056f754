import { expect, test } from 'vitest';
import { fileIn } from '../dialect/testing/file.ts';
import { expectReadOrRefused, jumble } from '../dialect/testing/fuzz.ts';

const english = fileIn('leptos', 'en.json', { syntax: { extensions: true } });

test.each([
  ["{{ v }}'s {braces}", "Ada's {braces}", 'Ada'],
  ['{{ v, number }}', '12,345', 12345],
  ['{{ v, number(grouping_strategy: never) }}', '12345', 12345],
  ['{{ v, currency(currency_code: CAD; width: narrow) }}', '$5.00', 5],
  ['{{ v, list(list_type: unit) }}', 'A, B, C', [...'ABC']],
  ['{{ v, list(list_type: and; list_length: short) }}', 'A, B, & C', [...'ABC']],
  ['{{ v, date(length: long; year_style: with_era) }}', 'March 5, 2024 AD', new Date('2024-03-05')],
  ['{{ v, time(time_precision: minute_optional) }}', '12 AM', new Date('2024-03-05')],
  ['{{ v, time(time_precision: subsecond_s2) }}', '12:00:00.00 AM', new Date('2024-03-05')],
])('%s shows %s, and is written as it came', async (a, expected, v) => {
  const texts = await english.texts({ a });
  expect(english.runtime(texts)('a', { v }).replace(/\s/g, ' ')).toBe(expected);
  expect(await english.write(texts)).toEqual({
    text: `${JSON.stringify({ a }, null, 2)}\n`,
    losses: [],
  });
});

test('plurals, components, foreign keys and formatters of the app keep their meaning', async () => {
  const content = {
    cat_one: 'a cat',
    cat_other: '{{ count }} cats',
    place_ordinal_one: '{{ count }}st',
    place_ordinal_other: '{{ count }}th',
    pets: '$t(cat, {"count": "{{ cats }}"})',
    link: '<a href={{ url }}>go</a><br />',
    wide: '{{ v, padding(len: 14) }} {{ w, list }}',
  };
  const texts = await english.texts(content);
  expect(texts).toEqual({
    cat: '{count, plural, one {a cat} other {{count} cats}}',
    place: '{count, selectordinal, one {{count}st} other {{count}th}}',
    pets: '{cats, plural, one {a cat} other {{cats} cats}}',
    link: '<a href={url}>go</a><br/>',
    wide: "{v | padding(len: 14)} {w | list('unit')}",
  });
  const edited = await english.edit(content, {
    link: '<a href={url}>Go</a>',
    wide: `${texts.wide}!`,
  });
  expect(JSON.parse(edited)).toEqual({
    ...content,
    link: '<a href={{ url }}>Go</a>',
    wide: `${content.wide}!`,
  });
});

test('what leptos_i18n cannot express is listed', async () => {
  const texts = {
    zero: '{count, plural, =0 {none} other {#}}',
    'Pay now': 'x',
    two: '{v | upper | trim}',
  };
  expect((await english.write(texts)).losses).toEqual([
    'zero plural-form',
    'Pay now unsupported',
    'two argument-format',
  ]);
});

test('any file is valid ICU and comes back as it was', async () => {
  const text = jumble([
    '{{ v',
    ' }}',
    ', list',
    '(list_type: or)',
    '(',
    '<b',
    ' id=',
    '"x"',
    '>',
    '/>',
    '</b>',
    "'",
    '$t(a)',
  ]);
  const content = text.map((a) => JSON.stringify({ a }));
  await expectReadOrRefused(english, content, (texts) => void english.runtime(texts));
});
