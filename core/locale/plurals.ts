import * as categoryTable from 'make-plural/pluralCategories';
import * as ruleTable from 'make-plural/plurals';
import { localeParts } from './codes.ts';
import { pluralRuleLenders } from './subtags.ts';

export type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other';
export type PluralType = 'cardinal' | 'ordinal';

export const allPluralCategories: readonly PluralCategory[] = [
  'zero',
  'one',
  'two',
  'few',
  'many',
  'other',
];

interface PluralRules {
  categories: Record<PluralType, PluralCategory[]>;
  select: (count: number | string, ordinal: boolean) => PluralCategory;
}

const categoriesByLanguage = new Map<string, PluralRules['categories']>(
  Object.entries(categoryTable),
);
const selectByLanguage = new Map<string, PluralRules['select']>(Object.entries(ruleTable));

/** For a language that CLDR has no rules for: the commonest rule, which English shares. */
const assumedRules: PluralRules = {
  categories: { cardinal: ['one', 'other'], ordinal: ['other'] },
  select: (count, ordinal) => (!ordinal && String(count) === '1' ? 'one' : 'other'),
};

function rulesOf(code: string): PluralRules {
  const parts = code.length === 2 && selectByLanguage.has(code) ? undefined : localeParts(code);
  const language = parts?.language ?? code;
  const name =
    language === 'pt' && parts?.region === 'PT'
      ? 'pt_PT'
      : (pluralRuleLenders.get(language) ?? language);
  const categories = categoriesByLanguage.get(name);
  const select = selectByLanguage.get(name);
  return categories && select ? { categories, select } : assumedRules;
}

/** False where the other functions here answer with an assumed `one` and `other`. */
export function hasPluralRules(code: string): boolean {
  return rulesOf(code) !== assumedRules;
}

/** The categories of a locale, in CLDR's order. */
export function pluralCategories(code: string, type: PluralType = 'cardinal'): PluralCategory[] {
  return [...rulesOf(code).categories[type]];
}

export function pluralCategory(
  code: string,
  count: number,
  type: PluralType = 'cardinal',
): PluralCategory {
  return rulesOf(code).select(Math.abs(count), type === 'ordinal');
}

export interface PluralExample {
  category: PluralCategory;
  /** For a label, such as `2–4, 22`. */
  label: string;
  /** Every whole number up to 1,000 in the category, else one fraction or large number. */
  numbers: number[];
}

const wholeNumbers = Array.from({ length: 1001 }, (_, index) => index);
const rareNumbers = [1.5, 0.5, 0.1, 2.5, 10.1, 1_000_000];

/** The first run of numbers, and where the next starts unless that run is long enough to tell. */
function labelOf(numbers: number[]): string {
  const positive = numbers.filter((number) => number > 0);
  const first = positive[0];
  if (first === undefined) return '0';

  const runLength = positive.findIndex((number, index) => number !== first + index);
  if (runLength === -1 && positive.at(-1) === wholeNumbers.at(-1)) {
    return `${first}, ${first + 1}, ${first + 2}…`;
  }
  const last = runLength === -1 ? positive.at(-1)! : first + runLength - 1;
  const start = first === 1 && numbers[0] === 0 ? 0 : first;
  const run = start === last ? start.toLocaleString('en') : `${start}–${last}`;
  return runLength === -1 || runLength > 9 ? run : `${run}, ${positive[runLength]}`;
}

function findExamples({ categories, select }: PluralRules, type: PluralType): PluralExample[] {
  return categories[type].map((category) => {
    const picksCategory = (number: number) => select(number, type === 'ordinal') === category;
    const whole = wholeNumbers.filter(picksCategory);
    const numbers = whole.length > 0 ? whole : rareNumbers.filter(picksCategory).slice(0, 1);
    return { category, label: labelOf(numbers), numbers };
  });
}

const knownExamples = {
  cardinal: new Map<PluralRules['select'], PluralExample[]>(),
  ordinal: new Map<PluralRules['select'], PluralExample[]>(),
};

/** What picks each category of a locale. The labels for Polish: 1; 2–4, 22; 5–21; 1.5. */
export function pluralExamples(code: string, type: PluralType = 'cardinal'): PluralExample[] {
  const rules = rulesOf(code);
  const examples = knownExamples[type].get(rules.select) ?? findExamples(rules, type);
  knownExamples[type].set(rules.select, examples);
  return [...examples];
}
