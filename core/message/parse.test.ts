import { parse } from '@formatjs/icu-messageformat-parser';
import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { extendedText, icuLikeText } from './fixtures/generated-messages.ts';
import { locateMessage, MessageSyntaxError, parseMessage, PIPE, TYPE } from './index.ts';

const runs = { seed: 2, numRuns: 2000 };

function astOrRefusal(read, Refusal) {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return 'refused';
    throw error;
  }
}

function problemOf(text, syntax?) {
  try {
    parseMessage(text, syntax);
  } catch (error) {
    return error.problem;
  }
}

test.each(['tags', 'text'])('with markup %s the language is that of FormatJS', (markup) => {
  fc.assert(
    fc.property(icuLikeText, (text) => {
      expect(astOrRefusal(() => parseMessage(text, { markup }), MessageSyntaxError)).toEqual(
        astOrRefusal(() => parse(text, { ignoreTag: markup === 'text' }), Error),
      );
    }),
    runs,
  );
});

test('extensions change no message that is valid without them', () => {
  fc.assert(
    fc.property(extendedText, (text) => {
      const plain = astOrRefusal(() => parse(text), Error);
      if (plain !== 'refused') expect(parseMessage(text, { extensions: true })).toEqual(plain);
    }),
    runs,
  );
});

test.each(['en', 'de', 'ja', 'tlh'])('a j skeleton follows the clock of %s', (locale) => {
  const text = '{at, time, ::jmm}';
  expect(parseMessage(text, {}, locale)[0].style.parsedOptions).toEqual(
    new IntlMessageFormat(text, locale).getAst()[0].style.parsedOptions,
  );
});

test('a pipe holds its formatters and their literal arguments', () => {
  const text = `{ a | trim | cut(10, '}', true) | list(or, length: "short") }`;
  expect(parseMessage(text, { extensions: true })).toEqual([
    {
      type: PIPE,
      value: 'a',
      formatters: [
        { name: 'trim', args: [] },
        { name: 'cut', args: [10, '}', true] },
        { name: 'list', args: ['or', { length: 'short' }] },
      ],
    },
  ]);
});

test('an attribute holds a literal or an argument', () => {
  const [tag] = parseMessage(`<a href={url} id="{id}" rel='me'>x</a>`, { extensions: true });
  expect(tag.attributes).toEqual([
    { name: 'href', value: { type: TYPE.argument, value: 'url' } },
    { name: 'id', value: { type: TYPE.argument, value: 'id' } },
    { name: 'rel', value: { type: TYPE.literal, value: 'me' } },
  ]);
});

test('located nodes know their text', () => {
  const text = '😀 {a}<b>x</b>';
  const pieces = locateMessage(text).map(({ at }) => text.slice(at.start, at.end));
  expect(pieces).toEqual(['😀 ', '{a}', '<b>x</b>']);
});

test('nesting is allowed up to its limit', () => {
  const nested = (depth) => '<b>'.repeat(depth) + '</b>'.repeat(depth);
  expect(problemOf(nested(20))).toBeUndefined();
  expect(problemOf(nested(21)).code).toBe('nested-too-deeply');
  expect(problemOf('{a,select,other{'.repeat(4000)).code).toBe('nested-too-deeply');
});

test('the size limit counts bytes', () => {
  expect(problemOf('é'.repeat(32 * 1024))).toBeUndefined();
  expect(problemOf('é'.repeat(32 * 1024) + '.').code).toBe('message-too-long');
});

test('a problem has a line and a column', () => {
  expect(problemOf('one\r\ntwo {}')).toMatchObject({ start: 9, end: 11, line: 2, column: 5 });
});
