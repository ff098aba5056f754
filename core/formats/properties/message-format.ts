import { limits } from '../../limits.ts';
import { pluralCategory } from '../../locale/index.ts';
import {
  type MessageElement,
  type PluralElement,
  printMessage,
  TYPE,
} from '../../message/index.ts';
import {
  positionOf,
  withCounts,
  type FlatElement,
  hoistPlural,
  joinLiterals,
  literal,
  type Lose,
  placeholderFor,
  pluralOf,
  type Signature,
  tagsAsText,
  tryParse,
  withoutBranches,
} from '../convert/index.ts';

const largestLimit = 100;
const deepestChoice = 8;

/**
 * Reads a pattern of Java's or ICU's MessageFormat; undefined if it is none. As in ICU, an
 * apostrophe that is not before a brace is text.
 */
export function fromMessageFormat(pattern: string, depth = 0): MessageElement[] | undefined {
  const elements: MessageElement[] = [];
  const token = /''|'(?=[{}])((?:''|[^'])*)'?|[^'{]+|'/y;
  for (let offset = 0; offset < pattern.length;) {
    token.lastIndex = offset;
    const found = token.exec(pattern);
    if (found) {
      elements.push(literal((found[1] ?? found[0]).replaceAll("''", "'")));
      offset = token.lastIndex;
      continue;
    }
    const end = closingBrace(pattern, offset);
    const element = end && depth < deepestChoice && readArgument(pattern.slice(offset, end), depth);
    if (!element) return undefined;
    elements.push(element);
    offset = end;
  }
  return elements;
}

function closingBrace(pattern: string, start: number): number | undefined {
  const token = /''|'[{}]+'|[{}]/g;
  token.lastIndex = start;
  let depth = 0;
  for (let found = token.exec(pattern); found; found = token.exec(pattern)) {
    if (found[0] === '{') depth++;
    if (found[0] === '}' && --depth === 0) return token.lastIndex;
  }
  return undefined;
}

function readArgument(text: string, depth: number): MessageElement | undefined {
  const choice = /^\{\s*(\d+)\s*,\s*choice\s*,(.*)\}$/is.exec(text);
  if (choice) return readChoice(choice[1]!, choice[2]!, depth);
  return tryParse(text, { markup: 'text' })?.[0];
}

/** `0#none|1#one|1<many` is a plural of exact matches. */
function readChoice(name: string, style: string, depth: number): PluralElement | undefined {
  const ranges: { from: number; sentence: MessageElement[] }[] = [];
  for (const [part] of style.matchAll(/(?:'[^']*'|[^|])+/g)) {
    const [, limit, relation, quoted] = /^\s*(-?[\d.]+|-∞)\s*([#<≤])(.*)$/s.exec(part) ?? [];
    const bound = Number(limit === '-∞' ? -1 : limit);
    const text = quoted?.replace(/''|'([^']*)'/g, (_, inner?: string) => inner ?? "'") ?? '';
    const sentence = text.includes('{') ? fromMessageFormat(text, depth + 1) : [literal(text)];
    if (!sentence || !(bound <= largestLimit)) return undefined;
    ranges.push({ from: relation === '<' ? Math.floor(bound) + 1 : Math.ceil(bound), sentence });
  }
  const last = ranges.at(-1);
  // Each exact match repeats its sentence, so choices within choices would multiply.
  if (!last || (depth > 0 && last.from > 3)) return undefined;
  if (last.from * style.length > limits.messageBytes) return undefined;
  const exactMatches = Array.from({ length: Math.max(last.from, 0) }, (_, count) => {
    const { sentence } = ranges.findLast(({ from }) => from <= count) ?? ranges[0]!;
    return [`=${count}`, sentence] as [string, MessageElement[]];
  });
  return pluralOf(name, [...exactMatches, ['other', last.sentence]]);
}

/** Writes a pattern of Java's MessageFormat, whose arguments are numbers. */
export function toMessageFormat(
  elements: MessageElement[],
  source: Signature,
  locale: string,
  lose: Lose,
): string {
  const signature = withCounts(source);
  const supplied = new Set(signature.placeholders.map(({ name }) => name));
  const numberOf = (name: string) => {
    if (!supplied.has(name)) lose('unknown-argument', name);
    const found = placeholderFor(signature, name);
    return /^\d+$/.test(name) ? name : positionOf(signature, found) - 1;
  };

  function write(sentence: MessageElement[]): string {
    return joinLiterals(tagsAsText(sentence)).map(writeElement).join('');
  }

  function writeElement(element: MessageElement): string {
    if (element.type === TYPE.literal) {
      return element.value.replaceAll("'", "''").replace(/[{}][{}']*/g, "'$&'");
    }
    if (element.type === TYPE.plural)
      return writeChoice(element) ?? write(withoutBranches([element], lose));
    if (element.type === TYPE.select) return write(withoutBranches([element], lose));
    const { type, value, style } = element as FlatElement & { style?: unknown };
    const number = numberOf(value);
    if (type === TYPE.argument) return `{${number}}`;
    if (typeof type === 'string' || (style && typeof style !== 'string'))
      lose('argument-format', value);
    if (typeof type === 'string') return `{${number}}`;
    return `{${number},${TYPE[type]}${typeof style === 'string' ? `,${style}` : ''}}`;
  }

  /** A choice holds ranges, so it serves where all large counts share a form. */
  function writeChoice(plural: PluralElement): string | undefined {
    const forms = hoistPlural([plural], locale, lose)?.forms;
    if (!forms) return undefined;
    const printed = new Map(
      [...forms].map(([selector, sentence]) => [selector, printMessage(sentence)]),
    );
    const ranges: string[] = [];
    let previous: string | undefined;
    for (let count = 0; count <= 3 * largestLimit; count++) {
      const selector =
        [`=${count}`, pluralCategory(locale, count)].find((one) => forms.has(one)) ?? 'other';
      if (printed.get(selector) === previous) continue;
      if (count > largestLimit) return undefined;
      previous = printed.get(selector);
      const pattern = write(forms.get(selector)!);
      const text = pattern.includes('{')
        ? pattern
        : pattern.replaceAll("''", "'").replace(/'(\}+)'/g, '$1');
      ranges.push(`${count}#${text.replaceAll("'", "''").replace(/[|#<≤]+/g, "'$&'")}`);
    }
    return `{${numberOf(plural.value)},choice,${ranges.join('|')}}`;
  }

  return write(elements);
}
