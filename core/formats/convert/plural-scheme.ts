import { pluralCategories, pluralCategory, pluralExamples } from '../../locale/index.ts';
import { type MessageElement, type PluralElement, printMessage } from '../../message/index.ts';
import type { Lose } from './losses.ts';
import { type Forms, type HoistedPlural, pluralOf } from './plurals.ts';

/** Converts between ICU's categories and forms that a rule of the format picks by position. */
export interface PluralScheme {
  /** False where the rule still departs from the locale's categories past the exact matches. */
  faithful: boolean;
  toPlural(name: string, forms: MessageElement[][]): PluralElement;
  /** A sentence for each position. */
  toForms(plural: HoistedPlural, lose: Lose): MessageElement[][];
}

const largestExactMatch = 200;
const counts = [...Array.from({ length: 1001 }, (_, count) => count), 1_000_000];

/** Make one for a file and reuse it: it tries `pick` on a thousand counts. */
export function pluralScheme(
  locale: string,
  formCount: number,
  pick: (count: number) => number,
): PluralScheme {
  const samples = counts.map((count) => ({
    count,
    category: pluralCategory(locale, count),
    position: pick(count),
  }));
  const byPosition = Array.from({ length: formCount }, (_, position) =>
    samples.filter((sample) => sample.position === position),
  );
  // A form that no whole number picks is there for fractions.
  const spare = byPosition.findLastIndex((picked) => picked.length === 0);
  const positions = new Map<string, number>();
  for (const category of pluralCategories(locale)) {
    const own = samples.filter((sample) => sample.category === category);
    const forFractions = category === 'other' && spare !== -1 ? spare : undefined;
    const unused = byPosition.findIndex((picked) => picked.length === 0);
    const fallback = forFractions ?? (unused === -1 ? pick(100) : unused);
    positions.set(category, commonest(own.map(({ position }) => position)) ?? fallback);
  }
  const exceptions = samples.filter(
    ({ category, position }) => positions.get(category) !== position,
  );
  const ofFractions = [...positions].filter(
    ([own]) => !samples.some((one) => one.category === own),
  );
  const categories = [...positions].filter(([category, position]) => {
    return isEveryday(locale, category) || position !== positions.get('other');
  });

  return {
    faithful: exceptions.every(({ count }) => count <= largestExactMatch),
    toPlural(name, forms) {
      const formAt = (position = 0) => forms[position] ?? forms.at(-1) ?? [];
      const printed = byPosition.map((_, position) => printMessage(formAt(position)));
      // An exact match that only repeats its category would go stale at the next edit.
      const exactMatches = exceptions
        .filter(({ count }) => count <= largestExactMatch)
        .filter(({ category, position }) => printed[position] !== printed[positions.get(category)!])
        .map(({ count, position }) => [`=${count}`, position] as const);
      const selectors = [...exactMatches, ...categories];
      return pluralOf(
        name,
        selectors.map(([selector, position]) => [selector, formAt(position)]),
      );
    },
    toForms({ forms }, lose) {
      const sentences = byPosition.map((picked, position) => {
        const forFractions = [...positions].find(([, own]) => own === position)?.[0] ?? 'other';
        const wanted = picked.map(({ count, category }) => selectorFor(forms, count, category));
        return settle(forms, wanted, lose) ?? forms.get(forFractions) ?? forms.get('other')!;
      });
      for (const [category, position] of ofFractions) {
        const sentence = forms.get(category);
        if (sentence && printMessage(sentence) !== printMessage(sentences[position] ?? [])) {
          lose('plural-form', category);
        }
      }
      return sentences;
    },
  };
}

/**
 * The forms by CLDR category, for a format without exact matches. `=1` becomes `one` where that
 * means the same. With `zeroIsExact`, the format shows `zero` at 0 in every language.
 */
export function formsByCategory(
  { forms, type }: HoistedPlural,
  locale: string,
  lose: Lose,
  { zeroIsExact = false } = {},
): Forms {
  const remaining = new Map(forms);
  const result: Forms = new Map();
  if (zeroIsExact && forms.has('=0')) {
    result.set('zero', forms.get('=0')!);
    remaining.delete('=0');
  }
  const exactMatches = [...remaining.keys()].filter((selector) => selector.startsWith('='));
  for (const { category, numbers } of pluralExamples(locale, type)) {
    if (result.has(category)) continue;
    const own = numbers.filter((count) => count !== 0 || !result.has('zero'));
    const wanted = exactMatches.length ? own.map((n) => selectorFor(remaining, n, category)) : [];
    const sentence = settle(remaining, wanted, lose) ?? remaining.get(category);
    if (sentence && (remaining.has(category) || sentence !== forms.get('other'))) {
      result.set(category, sentence);
    }
  }
  for (const selector of exactMatches) {
    if (!counts.includes(Number(selector.slice(1)))) lose('plural-form', selector);
  }
  return result;
}

/** French has `many` only for millions, and Czech only for fractions. */
function isEveryday(locale: string, category: string): boolean {
  const first = pluralExamples(locale).find((one) => one.category === category)?.numbers[0];
  return category === 'other' || first !== 1_000_000;
}

function selectorFor(forms: Forms, count: number, category: string): string {
  if (forms.has(`=${count}`)) return `=${count}`;
  return forms.has(category) ? category : 'other';
}

/** The sentence that most of a form's counts want. Any other that they want is lost. */
function settle(forms: Forms, wanted: string[], lose: Lose): MessageElement[] | undefined {
  const winner = commonest(wanted);
  if (winner === undefined) return undefined;
  const sentence = forms.get(winner)!;
  for (const selector of new Set(wanted)) {
    if (selector !== winner && printMessage(forms.get(selector)!) !== printMessage(sentence)) {
      lose('plural-form', selector);
    }
  }
  return sentence;
}

/** A tie goes to the later value, so that 1 decides and not 0. */
function commonest<Value>(values: Value[]): Value | undefined {
  const tally = new Map<Value, number>();
  let best: Value | undefined;
  let most = 0;
  for (const value of values) {
    const seen = (tally.get(value) ?? 0) + 1;
    tally.set(value, seen);
    if (seen >= most) [best, most] = [value, seen];
  }
  return best;
}
