import { expect, test } from 'vitest';
import { parseDeclared } from './declared-arguments.ts';

test.each([
  ['', {}],
  ['gender: select ,count,', { gender: 'select', count: 'any' }],
  ['count: integer', undefined],
  [': text', undefined],
])('%j declares %j', (text, declared) => {
  expect(parseDeclared(text)).toEqual(declared);
});
