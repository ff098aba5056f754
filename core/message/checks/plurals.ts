import {
  allPluralCategories,
  hasPluralRules,
  pluralCategories,
  pluralExamples,
  type PluralExample,
} from '../../locale/index.ts';
import { TYPE, type Branch, type MessageElement, type PluralElement } from '../ast.ts';
import { printMessage } from '../print.ts';
import { listWords, shorten, write } from '../problem.ts';
import { allElements } from '../walk.ts';
import type { Check, Subject } from './check.ts';
import { leadingWord, likelyMeant, only, wordIn } from './spelling.ts';

const keywords = new Set<string>(allPluralCategories);

const pluralsOf = ({ elements }: Subject): PluralElement[] =>
  elements.filter((element) => element.type === TYPE.plural);

const has = (plural: PluralElement, selector: string): boolean =>
  Object.hasOwn(plural.options, selector);

/** The categories that counts reach. French `many` (millions) and Czech `many` (1.5) are not. */
function everydayExamples(locale: string, plural: PluralElement): PluralExample[] {
  return pluralExamples(locale, plural.pluralType).filter(({ numbers: [first = 0.5] }) => {
    return Number.isInteger(first) && first <= 1000;
  });
}

/** Whether a number gets its category's branch, since no exact match takes it first. */
function reachesCategory(plural: PluralElement, number: number): boolean {
  return !has(plural, `=${number + plural.offset}`);
}

function missingCategories(locale: string, plural: PluralElement): PluralExample[] {
  return everydayExamples(locale, plural).filter(
    ({ category, numbers }) =>
      !has(plural, category) && numbers.some((number) => reachesCategory(plural, number)),
  );
}

/** `uno` is never picked, so 1 gets the text for `other`. */
export const unknownPluralCategory: Check = {
  code: 'unknown-plural-category',
  severity: 'error',
  *find(subject) {
    for (const plural of pluralsOf(subject)) {
      const unknown = Object.keys(plural.options).filter(
        (selector) => !keywords.has(selector) && !selector.startsWith('='),
      );
      for (const selector of unknown) {
        const categories = pluralCategories(subject.locale, plural.pluralType);
        const missing = only(unknown) && only(missingCategories(subject.locale, plural));
        const meant = /^\d+$/.test(selector)
          ? `=${selector}`
          : (likelyMeant(selector, allPluralCategories) ??
            (missing ? missing.category : undefined));
        yield {
          at: leadingWord(plural.options[selector]!, selector),
          message: `“${shorten(selector)}” is no plural category, so its text is never shown. The names stay in English; this language has ${listWords(categories)}.`,
          fix: meant && !has(plural, meant) ? write(meant) : undefined,
        };
      }
    }
  },
};

export const missingPluralCategory: Check = {
  code: 'missing-plural-category',
  severity: 'warning',
  *find(subject) {
    if (!hasPluralRules(subject.locale)) return;
    for (const plural of pluralsOf(subject)) {
      const missing = missingCategories(subject.locale, plural);
      if (missing.length === 0) continue;
      const names = listWords(missing.map(({ category, label }) => `${category} (${label})`));
      const keyword = plural.pluralType === 'ordinal' ? 'selectordinal' : 'plural';
      yield {
        at: wordIn(subject.text, plural, keyword, plural.value.length + 1),
        message: `This language also has ${names}. Those numbers now get the text for “other”.`,
      };
    }
  },
};

const exactMatches = new Map([
  ['zero', 0],
  ['one', 1],
  ['two', 2],
]);

/** German never picks `zero`. A branch that only repeats `other` loses nothing by that. */
export const unusedPluralCategory: Check = {
  code: 'unused-plural-category',
  severity: 'warning',
  *find(subject) {
    if (!hasPluralRules(subject.locale)) return;
    for (const plural of pluralsOf(subject)) {
      const categories = pluralCategories(subject.locale, plural.pluralType);
      for (const category of allPluralCategories) {
        const branch = plural.options[category];
        if (!branch || categories.includes(category)) continue;
        if (printMessage(branch.value) === printMessage(plural.options.other!.value)) continue;

        const number = exactMatches.get(category);
        const exact = number === undefined ? undefined : `=${number + plural.offset}`;
        const offer = exact && !has(plural, exact) ? exact : undefined;
        const advice = offer ? ` For exactly that number, write ${offer}.` : '';
        yield {
          at: leadingWord(branch, category),
          message: `This language never picks “${category}”, so its text is never shown.${advice}`,
          fix: offer ? write(offer) : undefined,
        };
      }
    }
  },
};

function showsValue(branch: Branch): boolean {
  return allElements(branch.value).some(({ type }) => type !== TYPE.literal && type !== TYPE.tag);
}

/** Russian picks `one` for 21 too, so `one {1 файл}` shows a wrong count. */
export const hiddenCount: Check = {
  code: 'hidden-count',
  severity: 'warning',
  *find(subject) {
    for (const plural of pluralsOf(subject)) {
      const { one, other } = plural.options;
      if (!one || showsValue(one) || !showsValue(other!)) continue;
      const example = everydayExamples(subject.locale, plural).find((it) => it.category === 'one');
      const larger = example?.numbers.find(
        (number) => number > 1 && reachesCategory(plural, number),
      );
      if (!larger) continue;
      yield {
        at: one.at,
        message: `This language picks “one” for ${larger} too, but this text does not show the number. Write # for it, and use =1 for a text about exactly one.`,
      };
    }
  },
};

/** The literals inside a plural in which `#` is plain text, because a select stands between. */
function* textsBehindSelect(
  elements: MessageElement[],
  inSelect: boolean,
): Iterable<MessageElement> {
  for (const element of elements) {
    if (element.type === TYPE.literal && inSelect) yield element;
    if (element.type === TYPE.tag) yield* textsBehindSelect(element.children, inSelect);
    if (element.type !== TYPE.select) continue;
    for (const { value } of Object.values(element.options)) yield* textsBehindSelect(value, true);
  }
}

export const literalPound: Check = {
  code: 'literal-pound',
  severity: 'warning',
  *find(subject) {
    for (const plural of pluralsOf(subject)) {
      const contents = Object.values(plural.options).flatMap(({ value }) => value);
      for (const { at } of textsBehindSelect(contents, false)) {
        if (!at) continue;
        // `#news` and `#{name}` are hashtags.
        const index = subject.text.slice(at.start, at.end + 1).search(/#(?![\w{])/);
        if (index === -1) continue;
        const number = `{${plural.value}, number}`;
        yield {
          at: { start: at.start + index, end: at.start + index + 1 },
          message: `Inside a select, # is plain text. For the number, write ${shorten(number)}.`,
          fix: plural.offset === 0 ? write(number) : undefined,
        };
      }
    }
  },
};
