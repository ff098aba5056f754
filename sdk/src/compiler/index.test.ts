import { expect, test } from 'vitest';
import { compileMessages } from './index.ts';

test('nested names are joined with dots', () => {
  expect(compileMessages({ cart: { total: 'Total' } })).toEqual({ 'cart.total': 'Total' });
});

test('with text markup, a tag is text', () => {
  expect(compileMessages({ m: 'Ask <desk>' }, { markup: 'text' })).toEqual({ m: 'Ask <desk>' });
});

test.each([
  [{ cart: { total: 'Hi, {name' } }, /"cart.total" is broken/],
  [{ shout: '{name | upper}' }, /"shout" is broken.*extensions/i],
  [{ count: 3 }, /"count" is 3, not text/],
  [{ 'a.b': 'x', a: { b: 'y' } }, /"a.b" occurs twice/],
])('%j is refused by the name of its key', (messages, reason) => {
  expect(() => compileMessages(messages)).toThrow(reason);
});
