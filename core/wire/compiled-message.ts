/**
 * A message as it travels to a page: JSON that renders without a parser. Deployed builds read it
 * for years, so it may only grow: by new kinds of node, which a runtime that does not know them
 * must never be sent, and by trailing fields, which it ignores.
 */
export type CompiledMessage = Body | BodyWithLocales;

/** Plain text is just a string. */
export type Body = string | Part[];

/** A message that must not follow the locale of its bundle in everything. */
export interface BodyWithLocales {
  body: Body;
  /** The text fell back, and keeps the plural rules of this locale. */
  plural?: string;
  /** The locales that format its numbers and dates. */
  format?: string[];
}

export type Part = string | typeof COUNT | Node;

/** Every node starts with the name of its value, and then says what to do with it. */
export type Node = ArgumentNode | FormatNode | PluralNode | SelectNode | TagNode | PipeNode;

/** `#`: the count of the plural around it, less the offset. */
export const COUNT = 0;

export const PLURAL = 1;
export const ORDINAL = 2;
export const SELECT = 3;
export const TAG = 4;
export const PIPE = 5;

export type ArgumentNode = [name: string, kind?: undefined];

export type FormatKind = 'number' | 'date' | 'time';

/** Options for `Intl`. A number is multiplied by `scale` first. */
export type FormatOptions = Intl.NumberFormatOptions &
  Intl.DateTimeFormatOptions & { scale?: number };

/**
 * A named format carries its built-in options, so that the runtime needs no table. The app's own
 * format of that name is laid over them.
 */
export type FormatNode = [name: string, kind: FormatKind, options?: FormatOptions, named?: string];

/** By selector as written (`=0`, `one`, `female`). There is always an `other`. */
export type Branches = Record<string, Body> & { other: Body };

export type PluralNode = [
  name: string,
  kind: typeof PLURAL | typeof ORDINAL,
  branches: Branches,
  offset?: number,
];

export type SelectNode = [name: string, kind: typeof SELECT, branches: Branches];

/** An attribute is a literal, or the value of an argument. */
export type TagNode = [
  name: string,
  kind: typeof TAG,
  children: Body,
  attributes?: Record<string, string | ArgumentNode>,
];

type Literal = string | number | boolean | null;

/** Named options are one object at the end. */
export type FormatterArgument = Literal | Record<string, Literal>;

export type FormatterCall = [formatter: string, ...args: FormatterArgument[]];

export type PipeNode = [name: string, kind: typeof PIPE, calls: FormatterCall[]];
