import { moreSpecific, serves, type ArgumentKind, type Arguments } from './argument-kinds.ts';
import { PIPE, TYPE, type MessageElement, type MessageSyntax, type Span } from './ast.ts';
import { builtInFormatterKinds } from './formatters.ts';
import { readMessage } from './parser/read-message.ts';
import { allElements } from './walk.ts';

/** One place where a message takes an argument or a tag from the app. */
export interface Use {
  name: string;
  kind: ArgumentKind;
  at?: Span;
}

function kindOf(element: MessageElement): ArgumentKind {
  switch (element.type) {
    case TYPE.number:
    case TYPE.plural:
      return 'number';
    case TYPE.date:
    case TYPE.time:
      return 'date';
    case TYPE.select:
      // A select by digits may be given a number, like a plain argument.
      return Object.keys(element.options).some((name) => /^\d+$/.test(name)) ? 'text' : 'select';
    case TYPE.tag:
      return 'tag';
    case PIPE:
      return builtInFormatterKinds.get(element.formatters[0]?.name ?? '') ?? 'any';
    default:
      return 'text';
  }
}

/** Takes the flat list of `allElements`. */
export function usesIn(elements: MessageElement[]): Use[] {
  const uses: Use[] = [];
  for (const element of elements) {
    if (element.type !== TYPE.literal && element.type !== TYPE.pound) {
      uses.push({ name: element.value, kind: kindOf(element), at: element.at });
    }
  }
  return uses;
}

function mergeUses(uses: Use[]): Arguments {
  const merged: Arguments = new Map();
  for (const { name, kind } of uses) {
    const earlier = merged.get(name);
    merged.set(name, earlier ? moreSpecific(earlier, kind) : kind);
  }
  return merged;
}

/** The arguments and tags that a message needs, each with its most specific use. */
export function argumentsOf(ast: MessageElement[]): Arguments {
  return mergeUses(usesIn(allElements(ast)));
}

/** What an app must be passing, given that its source text makes these uses. */
export function argumentsBehind(sourceUses: Use[]): Arguments {
  const supplied = mergeUses(sourceUses);
  for (const { name, kind } of sourceUses) {
    if (!serves(supplied.get(name)!, kind)) supplied.set(name, 'any');
  }
  return supplied;
}

export interface ArgumentSources {
  source?: string | null;
  declared?: Record<string, ArgumentKind>;
  /** Names that every call site passes. */
  passed?: string[];
}

/** What the app supplies to a key, or undefined when no parsable source text tells. */
export function suppliedArguments(
  { source, declared = {}, passed = [] }: ArgumentSources,
  syntax: MessageSyntax = {},
): Arguments | undefined {
  const ast = source == null ? undefined : readMessage(source, syntax).ast;
  if (!ast) return undefined;

  const supplied = argumentsBehind(usesIn(allElements(ast)));
  for (const [name, kind] of Object.entries(declared)) {
    // A declaration adds to the source text, and never makes that text's own uses wrong.
    const used = supplied.get(name);
    supplied.set(name, !used || serves(kind, used) ? kind : 'any');
  }
  for (const name of passed) {
    if (!supplied.has(name)) supplied.set(name, 'any');
  }
  return supplied;
}
