import { allElements, type MessageSyntax, TYPE } from '../../message/index.ts';
import type { Entry, FormatData } from '../format.ts';
import { argumentName, elementsOf } from './elements.ts';
import { ignoreLoss } from './losses.ts';
import { directivesIn, isInteger } from './printf-syntax.ts';

/** An ICU argument as printf knows it. Without a position it is named, as in `%(key)s`. */
export type Placeholder = {
  name: string;
  position?: number;
  key?: string;
  /** Absent for an argument from a format without printf. */
  spec?: string;
  isNumber?: boolean;
};

/** What the app passes to a printf message. The source text decides it for every locale. */
export type Signature = {
  placeholders: Placeholder[];
  /** The argument that picks the plural form. It need not be shown. */
  count?: string;
  /** The arguments of all its plurals. */
  counts?: string[];
  /** Positions are spelled out even where the order would do. */
  numbered?: boolean;
  /** The source text's tags, which a plain format holds as text. */
  tags?: string[];
};

/**
 * The signature of a source text, given as its plural forms with the fullest one first. Arguments
 * are `{0}`, `{1}`…, but a plural's only integer is `{count}`. Where the key is `known` with as
 * many arguments, they keep their names, so that an exported file can come back.
 */
export function signatureOfPrintf(
  texts: string[],
  { plural = false, known }: { plural?: boolean; known?: Signature } = {},
): Signature {
  const found = new Map<string, Placeholder>();
  let numbered = false;
  for (const text of texts) {
    let next = 1;
    for (const { key, position: given, spec } of directivesIn(text)) {
      if (spec === '%') continue;
      numbered ||= given !== undefined;
      const position = key ? undefined : (given ?? next++);
      const name = key ? argumentName(key) : String(position! - 1);
      if (!found.has(name)) found.set(name, key ? { name, key, spec } : { name, position, spec });
    }
  }
  const placeholders = [...found.values()];
  const positional = placeholders.filter(({ position }) => position);
  const integers = positional.filter(({ spec }) => isInteger(spec!));
  if (plural && integers.length === 1) integers[0]!.name = 'count';
  const signature: Signature = { placeholders, numbered, tags: known?.tags };
  if (plural) signature.count = known?.count ?? 'count';

  const namesakes = positional.map(({ position }) => known && placeholderAt(known, position));
  const fits = known?.placeholders.length === positional.length && plural === !!known.count;
  if (fits && namesakes.every(Boolean)) {
    positional.forEach((placeholder, index) => (placeholder.name = namesakes[index]!.name));
  } else if (plural && integers.length === 1) {
    integers[0]!.name = signature.count!;
  }
  return signature;
}

/** What to keep beside a key so that its placeholders are written back as they came. */
export function signatureData({ placeholders, numbered }: Signature): FormatData | undefined {
  if (placeholders.length === 0) return undefined;
  return { printf: { placeholders: placeholders as FormatData[], numbered: numbered ?? false } };
}

/** The signature of a source entry from any format. New arguments take the next positions. */
export function signatureOfEntry(entry: Entry, syntax: MessageSyntax): Signature {
  const stored = entry.formatData?.printf as Signature | undefined;
  const signature: Signature = { placeholders: [], numbered: stored?.numbered };
  if (!entry.text || !/[{<]/.test(entry.text)) return signature;

  const shown = new Set<string>();
  const numbers = new Set<string>();
  for (const element of allElements(elementsOf(entry.text, syntax, ignoreLoss))) {
    if (element.type === TYPE.tag) {
      (signature.tags ??= []).push(element.value);
    } else if (element.type === TYPE.plural) {
      if (element.pluralType === 'cardinal') signature.count ??= element.value;
      numbers.add(element.value);
      const branches = Object.values(element.options).flatMap(({ value }) => allElements(value));
      if (branches.some(({ type }) => type === TYPE.pound)) shown.add(element.value);
    } else if (![TYPE.literal, TYPE.pound, TYPE.select].includes(element.type as TYPE)) {
      shown.add((element as { value: string }).value);
    }
  }
  if (shown.size + numbers.size > 0) signature.placeholders = [...(stored?.placeholders ?? [])];
  // Numbered arguments have their positions already, so they go first.
  const names = [...shown].sort((a, b) => Number(/^\d+$/.test(b)) - Number(/^\d+$/.test(a)));
  for (const name of names) placeholderFor(signature, name, numbers.has(name));
  return { ...signature, counts: [...numbers] };
}

/** Finds an argument's placeholder, or adds one. */
export function placeholderFor(signature: Signature, name: string, isNumber = false): Placeholder {
  const { placeholders } = signature;
  const existing = placeholders.find((placeholder) => placeholder.name === name);
  if (existing) return existing;
  const taken = new Set(placeholders.map(({ position }) => position));
  let position = /^\d{1,3}$/.test(name) ? Number(name) + 1 : 1;
  while (taken.has(position)) position++;
  const isNamed = placeholders.some(({ key }) => key);
  placeholders.push(isNamed ? { name, key: name, isNumber } : { name, position, isNumber });
  return placeholders.at(-1)!;
}

/** In a format without names, a named placeholder has its place in the source text's order. */
export function positionOf({ placeholders }: Signature, placeholder: Placeholder): number {
  return placeholder.position ?? placeholders.indexOf(placeholder) + 1;
}

export function placeholderAt(signature: Signature, position?: number): Placeholder | undefined {
  return signature.placeholders.find((one, index) => (one.position ?? index + 1) === position);
}

/** For formats that take every plural's count as an argument, whether or not a form shows it. */
export function withCounts(source: Signature): Signature {
  const signature = { ...source, placeholders: [...source.placeholders] };
  for (const name of source.counts ?? []) placeholderFor(signature, name, true);
  return signature;
}
