import { describe, expect, test } from 'vitest';
import { checkMessage } from '../../../core/message/index.ts';
import { planMessage } from './plan-message.ts';
import { tokenMarkup } from './providers/token-markup.ts';
import { xmlMarkup } from './providers/xml-markup.ts';
import { inCapitals } from './testing/mock-providers.ts';

function plan(source, target, markup = xmlMarkup, syntax = {}) {
  return planMessage(source, '', {
    languages: { source: 'en', target },
    syntax,
    markup,
    terms: [],
  });
}

function translated(source, target, markup, translate = inCapitals, syntax = {}) {
  const { texts, assemble } = plan(source, target, markup, syntax);
  return assemble(texts.map(({ text }) => translate(text)));
}

const sent = (...input) => plan(...input).texts.map(({ text }) => text);
const FILES = '{n, plural, one {One file} other {# files}}';

test('a provider gets a whole sentence for each plural form, with a number that picks it', () => {
  expect(sent('You have {n, plural, one {# file} other {# files}}.', 'pl', tokenMarkup)).toEqual([
    'You have 1 file.',
    'You have 2 files.',
    'You have 5 files.',
    'You have 1.5 files.',
  ]);
});

test('a form that spells out “one” is not used for a category with other numbers', () => {
  expect(sent(FILES, 'de', tokenMarkup)).toEqual(['One file', '2 files']);
  expect(sent(FILES, 'ru', tokenMarkup)[0]).toBe('21 files');
  expect(sent(FILES, 'ja', tokenMarkup)).toEqual(['2 files']);
});

test('a second argument that shows the count is sent as the number', () => {
  const source = '{count, plural, one {{counter} post} other {{counter} posts}}';

  expect(sent(source, 'de')).toEqual(['<n id="0">1</n> post', '<n id="0">2</n> posts']);
});

describe.each([
  ['XML', xmlMarkup],
  ['tokens', tokenMarkup],
])('with %s', (_name, markup) => {
  test.each([
    [
      ' Hi {name}, <b>pay {sum, number, ::currency/EUR}</b>\n',
      ' HI {name}, <b>PAY {sum, number, ::currency/EUR}</b>\n',
    ],
    [
      'Mail a@example.org & see https://example.org/a?b=c.',
      'MAIL a@example.org & SEE https://example.org/a?b=c.',
    ],
    ["1 < 2, %s and '{'x'}' &amp; a<br/>b", "1 < 2, %s AND '{'x'}' &amp; A<br/>B"],
    ['{who, select, me {Mine} other {Theirs}}', '{who, select, me {MINE} other {THEIRS}}'],
    ['{a} · {b}', '{a} · {b}'],
    [
      '{n, plural, offset:1 =0 {Nobody} one {{who} and # other} other {{who} and # others}}',
      '{n, plural, offset:1 =0 {NOBODY} one {{who} AND # OTHER} other {{who} AND # OTHERS}}',
    ],
  ])('only the words of %j change', (source, expected) => {
    expect(translated(source, 'de', markup)).toBe(expected);
  });

  test.each(['ar', 'cy', 'fr', 'ja', 'pl', 'ru'])('%s gets its own plural forms', (locale) => {
    const source = `${FILES} in {m, plural, =0 {no folder} one {# folder} other {# folders}}`;
    const text = translated(source, locale, markup);

    expect(checkMessage({ text, locale, source })).toEqual([]);
  });

  test('an apostrophe in the answer cannot swallow an argument', () => {
    const text = translated('Of {name}', 'fr', markup, (one) => one.replace('Of ', "D'"));

    expect(text).toBe("D''{name}");
  });

  test('a number may become a word only in a form for that one number', () => {
    const source = '{n, plural, one {# file} other {# files}}';
    const spell = (number) => (text) =>
      text.replace(new RegExp(`^(<n id="0">)?${number}(</n>)?`), 'a');

    expect(translated(source, 'de', markup, spell(1))).toContain('one {a file}');
    expect(() => translated(source, 'de', markup, spell(2))).toThrow('lost the number');
  });
});

test('a number is found again in the target’s digits and separators', () => {
  const local = (text) => text.replace('1000000', '1 000 000').replace(/^2/, '٢');

  expect(translated('{n, plural, other {# files}}', 'fr', tokenMarkup, local)).toBe(
    '{n, plural, one {# files} many {# files} other {# files}}',
  );
});

test('a counter word inside the number’s element is kept', () => {
  expect(translated(FILES, 'ja', xmlMarkup, () => '<n id="0">2件</n>')).toBe(
    '{n, plural, other {#件}}',
  );
});

test.each([
  ['Hallo <g1>du</g1>', 'lost “name”'],
  ['<x id="0">name</x> <x id="0"/> <g1>du</g1>', 'repeated “name”'],
  ['Hallo <x id="7">name</x> <g1>du</g1>', 'damaged a placeholder'],
  ['Hallo <x id="0">name <g1>du</g1>', 'damaged a placeholder'],
  ['Hallo <x id="0"/> du <g1></g1>', 'left the tag b empty'],
  ['Hallo <x id="0"/> {Name} <g1>du</g1>', 'stray {'],
  [`<x id="0"/> <g1>du</g1>${' und'.repeat(90)}`, 'far longer'],
])('the answer %j is unusable', (answer, reason) => {
  expect(() => plan('Hi {name}, <b>you</b>', 'de').assemble([answer])).toThrow(reason);
});
