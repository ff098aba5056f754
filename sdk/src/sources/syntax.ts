import type { Node } from 'oxc-parser';

/** The expression inside parentheses, type assertions and JSX braces. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'ChainExpression':
    case 'JSXExpressionContainer':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** The name of a property, import or export, unless it is computed from something else. */
export function nameOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  const isName = key.type === 'Identifier' || key.type === 'JSXIdentifier';
  return isName && !isComputed ? key.name : undefined;
}

export interface Fields {
  /** The fields whose value nothing after them can replace. */
  nodes: Map<string, Node>;
  /** False where a spread or a computed name may add others. */
  isComplete: boolean;
}

/** The fields of an object literal, or the props of a JSX element. */
export function fieldsOf(wrapped: Node | undefined): Fields | undefined {
  const node = wrapped && unwrap(wrapped);
  if (node?.type !== 'ObjectExpression' && node?.type !== 'JSXOpeningElement') return undefined;

  const fields: Fields = { nodes: new Map(), isComplete: true };
  for (const field of node.type === 'ObjectExpression' ? node.properties : node.attributes) {
    const name =
      field.type === 'Property'
        ? nameOf(field.key, field.computed)
        : field.type === 'JSXAttribute'
          ? (nameOf(field.name) ?? '')
          : undefined;
    if (name === undefined) {
      fields.nodes.clear();
      fields.isComplete = false;
    } else if ('value' in field && field.value) {
      fields.nodes.set(name, field.value);
    }
  }
  return fields;
}

/** The names in an object of values: none if it is left out, undefined if they cannot be seen. */
export function valueNames(node: Node | undefined): string[] | undefined {
  if (!node) return [];
  const fields = fieldsOf(node);
  return fields?.isComplete ? [...fields.nodes.keys()] : undefined;
}
