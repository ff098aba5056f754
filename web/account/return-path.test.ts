import { expect, test } from 'vitest';
import { returnPath } from './return-path.ts';

test('signing in returns to the screen that asked for it', () => {
  expect(returnPath('/projects/shop/translate?key=a')).toBe('/projects/shop/translate?key=a');
});

test.each([null, '//example.org', '/\\example.org', 'https://example.org'])(
  '%s leads home',
  (next) => {
    expect(returnPath(next)).toBe('/');
  },
);
