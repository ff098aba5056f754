import { expect, test } from 'vitest';
import { slugFor } from './slug.ts';

test('a name in any script gives a usable slug', () => {
  expect(slugFor(' Café & Bar! ')).toBe('cafe-bar');
  expect(slugFor('商店')).toBe('project');
});

test('a taken slug gets a number', () => {
  expect(slugFor('Shop', ['shop', 'shop-2'])).toBe('shop-3');
});
