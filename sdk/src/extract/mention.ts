import type { Node } from 'oxc-parser';
import type { KeyShape } from '../sources/key-use.ts';
import { fieldsOf, unwrap } from '../sources/syntax.ts';
import type { Reading, Site } from '../sources/value.ts';

/** What an i18next call adds to the name that it is given. */
export interface I18nextDetails {
  /** Undefined where the code does not show it. */
  keyPrefix: string | undefined;
  context?: string;
  plural?: 'cardinal' | 'ordinal';
  /** Default texts by the suffix of their plural form, such as `_one`. */
  forms: Record<string, string>;
}

/** With `i18next`, an empty list of namespaces stands for the app's default one. */
export interface LibraryReading extends Reading {
  i18next?: I18nextDetails;
}

export interface ElementSite extends Site {
  children?: Node[];
}

export interface Location {
  file: string;
  line: number;
  column: number;
}

/** One place in the sources that names a key. */
export type Mention = KeyShape & Omit<LibraryReading, 'key'> & { location: Location };

/** A name that no expression spells, placed at the node that it is made from. */
export function literalAt({ start, end }: Node, value: string): Node {
  return { type: 'Literal', value, raw: null, start, end };
}

/** The fields that are written out. Unlike a build, a listing may assume that no spread replaces them. */
export function writtenFields(wrapped: Node | undefined): Map<string, Node> | undefined {
  let node = wrapped && unwrap(wrapped);
  if (node?.type === 'ObjectExpression') {
    const properties = node.properties.filter((one) => one.type === 'Property' && !one.computed);
    node = { ...node, properties };
  } else if (node?.type === 'JSXOpeningElement') {
    node = { ...node, attributes: node.attributes.filter(({ type }) => type === 'JSXAttribute') };
  }
  return fieldsOf(node)?.nodes;
}
