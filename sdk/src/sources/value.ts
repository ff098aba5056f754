import type { Node } from 'oxc-parser';

/** What is known about an expression. `undefined` stands for nothing at all. */
export interface Value {
  /** It is always this string. */
  text?: string;
  /** It is an array of these. */
  items?: Known[];
  member?(name: string): Known;
  /** A field of an object literal as it is written, though other code may change it. */
  written?(name: string): Known;
  /** What a call gives. An argument that is left out is absent from the list. */
  call?(args: Known[]): Known;
  /** What Svelte's `$name` gives. */
  store?: Value;
  /** The keys that a call to it uses. */
  readCall?(site: Site): Reading[];
  /** The keys that it uses as a component; its props are the only argument. */
  readElement?(site: Site): Reading[];
}

export type Known = Value | undefined;

/** A call or an element, as a library's reader sees it. */
export interface Site {
  args: Node[];
  evaluate(node: Node | undefined): Known;
}

/** Where one key and what belongs to it stand in a call. */
export interface Reading {
  key: Node;
  /** In order; undefined where the code does not show them. */
  namespaces: string[] | undefined;
  /** The names of the values passed; undefined where the code does not show them. */
  values?: string[];
  defaultText?: string;
  description?: string;
  /** The call takes every key below this name. */
  isSubtree?: boolean;
}

/** A library's call styles: by import specifier, the module's value. */
export type Library = Record<string, Value>;

/** An object with these members. */
export function record(members: Record<string, Known>): Value {
  return { member: (name) => (Object.hasOwn(members, name) ? members[name] : undefined) };
}

/** One string or an array of strings, if all are constant. */
export function textsOf(value: Known): string[] | undefined {
  const texts = (value?.items ?? [value]).map((item) => item?.text);
  return texts.every((text) => text !== undefined) ? texts : undefined;
}
