import { pluralCategory, type PluralType } from '../../locale/index.ts';
import { type MessageElement, type PluralElement, TYPE } from '../../message/index.ts';
import { argument } from './elements.ts';
import type { Lose } from './losses.ts';

/** Whole sentences by selector: `one`, `other`, `=0`. */
export type Forms = Map<string, MessageElement[]>;

/** A message as most formats hold a plural: one count, and a whole sentence for each form. */
export interface HoistedPlural {
  name: string;
  type: PluralType;
  /** Has `other`. The sentences hold no plural or select, and `{name}` in place of `#`. */
  forms: Forms;
}

/** One ICU plural from a format's forms. Without an `other`, the last form stands in for it. */
export function pluralOf(
  name: string,
  forms: Iterable<[selector: string, sentence: MessageElement[]]>,
  pluralType: PluralType = 'cardinal',
): PluralElement {
  const branches = new Map([...forms].map(([selector, value]) => [selector, { value }]));
  if (!branches.has('other')) branches.set('other', [...branches.values()].at(-1) ?? { value: [] });
  const options = Object.fromEntries(branches);
  return { type: TYPE.plural, value: name, options, offset: 0, pluralType };
}

/** Leaves only the `other` branch of every plural and select, each as a loss. Tags stay. */
export function withoutBranches(elements: MessageElement[], lose: Lose): MessageElement[] {
  return resolve(elements, () => undefined, lose);
}

/**
 * Turns `You have {n, plural, …} left` into one sentence for each form. Plurals of the same count
 * go along; other plurals and selects are lost. Undefined where there is no plural to hoist.
 */
export function hoistPlural(
  elements: MessageElement[],
  locale: string,
  lose: Lose,
  { ordinals = false } = {},
): HoistedPlural | undefined {
  const plurals = pluralsIn(elements).filter((one) => ordinals || one.pluralType === 'cardinal');
  const first = plurals[0];
  if (!first) return undefined;
  const { value: name, pluralType: type } = first;
  const isHoisted = (plural: PluralElement) => plural.value === name && plural.pluralType === type;

  const forms: Forms = new Map();
  for (const selector of plurals.filter(isHoisted).flatMap(({ options }) => Object.keys(options))) {
    if (forms.has(selector)) continue;
    const isExact = selector.startsWith('=');
    const category = isExact ? pluralCategory(locale, Number(selector.slice(1)), type) : selector;
    const choose = (plural: PluralElement) => {
      if (!isHoisted(plural)) return undefined;
      if (plural.offset) lose('plural-offset', name);
      return [selector, category].find((key) => Object.hasOwn(plural.options, key)) ?? 'other';
    };
    forms.set(selector, resolve(elements, choose, lose));
  }
  return { name, type, forms };
}

/** Those that are left once every select has become its `other` case. */
function pluralsIn(elements: MessageElement[]): PluralElement[] {
  return elements.flatMap((element): PluralElement[] => {
    if (element.type === TYPE.tag) return pluralsIn(element.children);
    if (element.type === TYPE.select) return pluralsIn(element.options.other?.value ?? []);
    if (element.type !== TYPE.plural) return [];
    return [element, ...Object.values(element.options).flatMap(({ value }) => pluralsIn(value))];
  });
}

function resolve(
  elements: MessageElement[],
  choose: (plural: PluralElement) => string | undefined,
  lose: Lose,
  count = '',
): MessageElement[] {
  return elements.flatMap((element): MessageElement[] => {
    switch (element.type) {
      case TYPE.pound:
        return [argument(count)];
      case TYPE.tag:
        return [{ ...element, children: resolve(element.children, choose, lose, count) }];
      case TYPE.select:
        lose('select', element.value);
        return resolve(element.options.other?.value ?? [], choose, lose, count);
      case TYPE.plural: {
        const selector = choose(element);
        if (!selector) lose(element.pluralType === 'ordinal' ? 'ordinal' : 'plural', element.value);
        const branch = element.options[selector ?? 'other']?.value ?? [];
        return resolve(branch, choose, lose, element.value);
      }
      default:
        return [element];
    }
  });
}
