import { PIPE as PIPE_ELEMENT, TYPE, type Branch, type MessageElement } from '../message/ast.ts';
import { argumentsOf, type Arguments } from '../message/index.ts';
import {
  COUNT,
  ORDINAL,
  PIPE,
  PLURAL,
  SELECT,
  TAG,
  type Body,
  type Branches,
  type CompiledMessage,
  type Node,
} from '../wire/compiled-message.ts';

/** What an app must supply to render this message: `argumentsOf` the text that it came from. */
export function neededArguments(message: CompiledMessage): Arguments {
  const body = typeof message === 'string' || Array.isArray(message) ? message : message.body;
  return argumentsOf(elementsOf(body));
}

/** Rebuilds the elements that take a value, so that the rules for their kinds stay in one place. */
function elementsOf(body: Body): MessageElement[] {
  if (typeof body === 'string') return [];
  return body.filter((part) => typeof part !== 'string' && part !== COUNT).map(elementOf);
}

function elementOf(node: Node): MessageElement {
  const [value] = node;
  switch (node[1]) {
    case undefined:
      return { type: TYPE.argument, value };
    case 'number':
      return { type: TYPE.number, value };
    case 'date':
    case 'time':
      return { type: TYPE.date, value };
    case PLURAL:
    case ORDINAL: {
      const options = optionsOf(node[2]);
      return { type: TYPE.plural, value, options, offset: 0, pluralType: 'cardinal' };
    }
    case SELECT:
      return { type: TYPE.select, value, options: optionsOf(node[2]) };
    case TAG: {
      const attributes = Object.entries(node[3] ?? {}).flatMap(([name, attribute]) =>
        typeof attribute === 'string'
          ? []
          : { name, value: { type: TYPE.argument as const, value: attribute[0] } },
      );
      return { type: TYPE.tag, value, children: elementsOf(node[2]), attributes };
    }
    case PIPE: {
      const formatters = node[2].map(([name, ...args]) => ({ name, args }));
      return { type: PIPE_ELEMENT, value, formatters };
    }
  }
}

function optionsOf(branches: Branches): Record<string, Branch> {
  return Object.fromEntries(
    Object.entries(branches).map(([selector, body]) => [selector, { value: elementsOf(body) }]),
  );
}
