import { allPluralCategories, pluralCategory } from '../../../core/locale/index.ts';
import {
  type Branch,
  type MessageElement,
  type MessageSyntax,
  PIPE,
  type PluralElement,
  TYPE,
} from '../../../core/message/ast.ts';
import { printMessage } from '../../../core/message/index.ts';
import type { FitText } from './fit-texts.ts';

/** Counts that tell two languages' plural rules apart. */
const PROBES = [...Array.from({ length: 125 }, (_, count) => count), 1.5];
/** Exact matches reach the last day of a month; larger counts get `other`. */
const EXACT_COUNTS = Array.from({ length: 32 }, (_, count) => count);

export interface PlainOptions extends MessageSyntax {
  /** The locale that will render the text. */
  locale: string;
  /** The locale that it was written in. */
  writtenIn: string;
}

/**
 * A text as other ICU libraries can render it: without extensions, and with exact matches in place
 * of the plural categories that the rendering locale would pick differently.
 */
export function plainText({ text, ast }: FitText, options: PlainOptions): string {
  if (options.locale === options.writtenIn && !options.extensions) return text;
  let changed = false;

  function simplify(element: MessageElement): MessageElement {
    switch (element.type) {
      case PIPE:
        changed = true;
        return { type: TYPE.argument, value: element.value };
      case TYPE.tag:
        changed ||= element.attributes !== undefined;
        return { type: TYPE.tag, value: element.value, children: element.children.map(simplify) };
      case TYPE.select:
        return { ...element, options: simplifyBranches(Object.entries(element.options)) };
      case TYPE.plural: {
        const branches = portableBranches(element, options);
        changed ||= branches !== undefined;
        const kept = branches ?? Object.entries(element.options);
        return { ...element, options: simplifyBranches(kept) };
      }
      default:
        return element;
    }
  }

  function simplifyBranches(branches: [string, Branch][]): Record<string, Branch> {
    return Object.fromEntries(
      branches.map(([selector, { value }]) => [selector, { value: value.map(simplify) }]),
    );
  }

  const simplified = ast.map(simplify);
  return changed ? printMessage(simplified, { markup: options.markup }) : text;
}

/** Undefined when both locales pick the same branches. */
function portableBranches(
  plural: PluralElement,
  { locale, writtenIn }: PlainOptions,
): [string, Branch][] | undefined {
  const foreign = allPluralCategories.filter(
    (category) =>
      category !== 'other' &&
      category in plural.options &&
      differingCategories(locale, writtenIn, plural.pluralType).has(category),
  );
  if (foreign.length === 0) return undefined;

  const exact = EXACT_COUNTS.flatMap((count): [string, Branch][] => {
    const category = pluralCategory(writtenIn, count, plural.pluralType);
    const selector = `=${count + plural.offset}`;
    const branch = plural.options[category];
    const needed = branch && foreign.includes(category) && !(selector in plural.options);
    return needed ? [[selector, branch]] : [];
  });
  const rest = Object.entries(plural.options).filter(
    ([selector]) => !foreign.some((category) => category === selector),
  );
  return [...exact, ...rest];
}

const differences = new Map<string, Set<string>>();

function differingCategories(a: string, b: string, type: 'cardinal' | 'ordinal'): Set<string> {
  const pair = `${a} ${b} ${type}`;
  let categories = differences.get(pair);
  if (!categories) {
    const picks = PROBES.map((count) => [a, b].map((code) => pluralCategory(code, count, type)));
    categories = new Set(picks.filter(([inA, inB]) => inA !== inB).flat());
    differences.set(pair, categories);
  }
  return categories;
}
