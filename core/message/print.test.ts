import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { awkwardLiteral, extendedText } from './fixtures/generated-messages.ts';
import { escapeText, parseIfSound, parseMessage, printMessage, TYPE } from './index.ts';

const runs = { seed: 3, numRuns: 1500 };

test.each(['tags', 'text'])('with markup %s a printed message parses to the same AST', (markup) => {
  const syntax = { markup, extensions: true };
  fc.assert(
    fc.property(extendedText, (text) => {
      let ast;
      try {
        ast = parseMessage(text, syntax);
      } catch {
        return fc.pre(false);
      }
      expect(parseMessage(printMessage(ast, syntax), syntax)).toEqual(ast);
    }),
    runs,
  );
});

test('escaped text renders as itself beside an argument and in a plural, and is sound', () => {
  fc.assert(
    fc.property(awkwardLiteral, (literal) => {
      const outer = escapeText(literal);
      const text = `${outer}{a}${outer}{a, plural, other {${escapeText(literal, { inPlural: true })}}}`;
      expect(new IntlMessageFormat(text, 'en').format({ a: 1 })).toBe(
        `${literal}1${literal}${literal}`,
      );
      expect(parseIfSound({ text, locale: 'fr', source: '{a}' })).toBeDefined();
    }),
    runs,
  );
});

test.each([
  ["C'est #1 < 2 > 0", {}, "C'est #1 < 2 > 0"],
  ["l'", {}, "l''"],
  ["dogs'", { atEnd: true }, "dogs'"],
  ['{name}', {}, "'{'name'}'"],
  [':-}', { topLevel: true }, ':-}'],
  ['#1', { inPlural: true }, "'#'1"],
  ['<b>', {}, "'<'b>"],
  ['<b>', { markup: 'text' }, '<b>'],
])('%s in %j is escaped only where ICU needs it', (literal, context, escaped) => {
  expect(escapeText(literal, context)).toBe(escaped);
});

test('adjacent literals print as one text', () => {
  const literals = ['{', '}', "'"].map((value) => ({ type: TYPE.literal, value }));
  expect(parseMessage(printMessage(literals))).toEqual([{ type: TYPE.literal, value: "{}'" }]);
});
