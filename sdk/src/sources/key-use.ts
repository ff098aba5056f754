import type { Node } from 'oxc-parser';
import { templateParts } from './evaluate.ts';
import { unwrap } from './syntax.ts';
import type { Reading, Site } from './value.ts';

/** What the code shows of a key's name. */
export type KeyShape =
  | { name: string }
  | {
      name?: undefined;
      prefix: string;
      suffix: string;
      /** The expression is sure to give a string. */
      isText: boolean;
    };

/** One expression that names a key. A ternary gives one for each branch. */
export type KeyUse = KeyShape &
  Omit<Reading, 'key'> & {
    /** Offsets of the expression in the file. */
    start: number;
    end: number;
    /** From 1. */
    line: number;
    column: number;
    /** The expression is also its property's name, as in `{ id }`. */
    isShorthand: boolean;
    /** Where the call starts, if a comment there can mark it as free of side effects. */
    callStart?: number;
  };

/** The expressions that a key argument may come down to. */
export function keyBranches(wrapped: Node, evaluate: Site['evaluate']): [Node, KeyShape][] {
  const node = unwrap(wrapped);
  const branches = (...nodes: Node[]): [Node, KeyShape][] =>
    nodes.flatMap((branch) => keyBranches(branch, evaluate));

  if (node.type === 'SpreadElement' || node.type === 'JSXEmptyExpression') return [];
  if (node.type === 'ConditionalExpression') return branches(node.consequent, node.alternate);
  if (node.type === 'LogicalExpression') {
    if (node.operator === '&&') return branches(node.right);
    // What stands on the left is also tested, so it is looked at as a whole.
    return [[node.left, { prefix: '', suffix: '', isText: false }], ...branches(node.right)];
  }

  const parts = partsOf(node, evaluate);
  const [first, last] = [parts.indexOf(undefined), parts.lastIndexOf(undefined)];
  if (first < 0) return [[node, { name: parts.join('') }]];
  const prefix = parts.slice(0, first).join('');
  const suffix = parts.slice(last + 1).join('');
  return [[node, { prefix, suffix, isText: parts.some((part) => part !== undefined) }]];
}

function partsOf(wrapped: Node, evaluate: Site['evaluate']): (string | undefined)[] {
  const node = unwrap(wrapped);
  if (node.type === 'TemplateLiteral') return templateParts(node, evaluate);
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    return [...partsOf(node.left, evaluate), ...partsOf(node.right, evaluate)];
  }
  // A call may do more than give its text, so it has to stay.
  return [node.type === 'CallExpression' ? undefined : evaluate(node)?.text];
}
