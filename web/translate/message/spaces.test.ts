import { expect, test } from 'vitest';
import { markedSpaces } from './spaces.ts';

test.each([
  ['one two', []],
  [' a ', [0, 2]],
  ['a  b', [1]],
  ['a \nb', [1]],
  ['a\u00a0: b\u202f!', [1, 5]],
])('in %j, the spaces at %j are marked', (text, starts) => {
  expect(markedSpaces(text).map(({ start }) => start)).toEqual(starts);
});
