import { expect, test } from 'vitest';
import { hasPluralRules, pluralCategories, pluralCategory, pluralExamples } from './index.ts';

const labels = (code, type?) =>
  pluralExamples(code, type)
    .map(({ label }) => label)
    .join('; ');

test('examples tell the categories apart', () => {
  expect(labels('pl')).toBe('1; 2–4, 22; 5–21; 1.5');
  expect(labels('en')).toBe('1; 2, 3, 4…');
  expect(labels('fr')).toBe('0–1; 1,000,000; 2, 3, 4…');
  expect(labels('ar')).toBe('0; 1; 2; 3–10, 103; 11–99; 100–102, 200');
  expect(labels('en', 'ordinal')).toBe('1, 21; 2, 22; 3, 23; 4–20');
});

test.each(['en', 'ar', 'ru', 'pl', 'cy', 'ja', 'pt-BR', 'pt-PT', 'sr-Latn', 'kmr', 'fil'])(
  'the categories of %s are those of Intl',
  (code) => {
    const counts = [-1, 0, 1, 1.5, 2, 3, 5, 11, 21, 22, 100, 101];
    const rules = new Intl.PluralRules(code);
    expect(counts.map((count) => pluralCategory(code, count))).toEqual(
      counts.map((count) => rules.select(count)),
    );
  },
);

test('a language without rules is assumed to have one and other', () => {
  expect(hasPluralRules('tlh')).toBe(false);
  expect(pluralCategories('tlh')).toEqual(['one', 'other']);
  expect([1, 2].map((count) => pluralCategory('tlh', count))).toEqual(['one', 'other']);
  expect(pluralCategories('tlh', 'ordinal')).toEqual(['other']);
});
