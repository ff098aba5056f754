import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { extendedText, icuLikeText, awkwardLiteral } from '../fixtures/generated-messages.ts';
import { argumentsOf, parseMessage } from '../index.ts';
import {
  adoptMessage,
  openMessage,
  printParts,
  sentencesOf,
  varyByNumber,
  withTypedChips,
  type Choice,
  type PartsContext,
} from './index.ts';

const books = '{count, plural, one {# book} other {# books}} in <b>{place}</b>';

function inputs(text: string, context: PartsContext): string[] {
  return sentencesOf(openMessage(text, context)!.root).map((sentence) => sentence.text);
}

function typed(source: string, locale: string, texts: string[]): string {
  const parts = openMessage('', { locale, source })!;
  sentencesOf(parts.root).forEach((sentence, index) => (sentence.text = texts[index] ?? ''));
  return printParts(parts, {}).text;
}

function render(text: string, number: number): unknown {
  const tag = (children: string[]) => `[${children.join('')}]`;
  const values = { a: 'A', n: number, k: number ? 'a' : 'z', d: 0, v: number, b: tag, i: tag };
  try {
    return new IntlMessageFormat(text, 'pl').format<string>(values);
  } catch {
    return 'throws';
  }
}

test.each([
  ['pl', books, ['one', 'few', 'many', 'other']],
  ['ar', books, ['zero', 'one', 'two', 'few', 'many', 'other']],
  ['ja', books, ['other']],
  ['de', '{n, plural, =0 {none} =1 {one} other {#}}', ['=0', '=1', 'other']],
  ['de', '{n, selectordinal, one {#st} two {#nd} other {#th}}', ['other']],
  ['de', '{g, select, other {they} female {she}}', ['female', 'other']],
])('a new %s translation of %s has the forms %j', (locale, source, selectors) => {
  const parts = openMessage('', { locale, source })!;
  expect((parts.root as Choice).forms.map((form) => form.selector)).toEqual(selectors);
  expect(printParts(parts, {}).text).toBe('');
});

test('each form is a whole sentence, and a missing one is blank', () => {
  expect(inputs(books, { locale: 'pl' })).toEqual([
    '# book in <b>{place}</b>',
    '',
    '',
    '# books in <b>{place}</b>',
  ]);
});

test('two plurals in a sentence do not multiply', () => {
  const text = '{a, plural, one {a cat} other {cats}} and {b, plural, one {a dog} other {dogs}}';
  expect(inputs(text, { locale: 'en' })).toEqual([
    '{a:1} and {b:2}',
    'a cat',
    'cats',
    'a dog',
    'dogs',
  ]);
});

test.each([
  ['Hi', "it's", "it's"],
  ['{name}', "l'{name}", "l''{name}"],
  ['<b>x</b>', "l'<b>été</b>", "l''<b>été</b>"],
  ['{name}', '{name} {x}', "{name} '{'x'}'"],
  ['Hi', 'a < b #1 :}', 'a < b #1 :}'],
])('under the source %j, typing %j writes %j', (source, text, expected) => {
  expect(typed(source, 'fr', [text])).toBe(expected);
});

test('a blank form is left out, unless the message had it', () => {
  expect(typed(books, 'pl', ['jedna', '', '', '#'])).toBe('{count, plural, one {jedna} other {#}}');
  const text = '{n, plural, =0 {} other {#}}';
  expect(printParts(openMessage(text, { locale: 'pl' })!, {}).text).toBe(text);
});

test('a copied source gets the forms of the locale', () => {
  const source = '{n, plural, one {# file} other {# files}}';
  expect(adoptMessage(source, { locale: 'ja' })).toBe('{n, plural, other {# files}}');
  expect(inputs(adoptMessage(source, { locale: 'pl' }), { locale: 'pl' })).toEqual([
    '# file',
    '# files',
    '# files',
    '# files',
  ]);
});

test('a text that starts to vary by number keeps a # as text', () => {
  expect(varyByNumber('#{n}', 'n', { locale: 'de' })).toBe(
    "{n, plural, one {'#'{n}} other {'#'{n}}}",
  );
});

test('a broken text, or one with countless forms, has no parts', () => {
  expect(openMessage('{a', { locale: 'de' })).toBeUndefined();
  const nested = '{n, plural, other {'.repeat(19) + '}}'.repeat(19);
  expect(openMessage(nested, { locale: 'ar' })).toBeUndefined();
});

test('a message that is rebuilt from its parts renders the same', () => {
  let rebuiltCount = 0;
  fc.assert(
    fc.property(icuLikeText, icuLikeText, (text, source) => {
      const parts = openMessage(text, { locale: 'pl', source });
      if (!parts || text === '') return;
      rebuiltCount++;
      const rebuilt = printParts(parts, {}).text;
      for (const n of [0, 2, 6]) expect(render(rebuilt, n)).toEqual(render(text, n));
    }),
    { seed: 6, numRuns: 1500 },
  );
  expect(rebuiltCount).toBeGreaterThan(300);
});

test('a rebuilt message with extensions needs the same arguments', () => {
  const context = { locale: 'pl', extensions: true };
  fc.assert(
    fc.property(extendedText, (text) => {
      const parts = openMessage(text, context);
      if (!parts) return;
      const names = (icu: string) => new Set(argumentsOf(parseMessage(icu, context)).keys());
      expect(names(printParts(parts, context).text)).toEqual(names(text));
    }),
    { seed: 6, numRuns: 500 },
  );
});

test('whatever is typed is what the app shows', () => {
  fc.assert(
    fc.property(awkwardLiteral, (text) => {
      expect(render(typed('Hi', 'pl', [text]), 1)).toBe(text);
      const plural = typed('{n, plural, other {#}}', 'ja', [text]);
      expect(render(plural, 7)).toBe(text.replaceAll('#', '7'));
    }),
    { seed: 6, numRuns: 500 },
  );
});

test('a source text takes a typed argument or tag as one', () => {
  const parts = openMessage('Hi', { locale: 'en' })!;
  const root = { ...sentencesOf(parts.root)[0]!, text: "l'{name} <b>x</b>" };
  expect(printParts(withTypedChips({ ...parts, root }, {}), {}).text).toBe("l''{name} <b>x</b>");
});
