import { suppliedArguments, type MessageSyntax } from '../../../core/message/index.ts';

export interface SourceKey {
  namespace: string;
  name: string;
  source?: string;
}

/** A tooltip has no room for more. */
const LONGEST_TEXT = 200;

const HEADER = '// Written by `localoom types` from the source texts. Changes here are lost.';

const LOCALES_MODULES = `declare module '$locales' {
  export const availableLocales: string[];
  export function registerAll(): void;
}

declare module '$locales/*' {
  const messages: Record<string, never>;
  export default messages;
}`;

function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, ' ');
}

function byName<Item extends { name: string }>(a: Item, b: Item): number {
  return a.name < b.name ? -1 : 1;
}

/** A key whose source text is missing or broken takes any values. */
function entryOf({ name, source = '' }: SourceKey, syntax: MessageSyntax): string {
  const text = source.length > LONGEST_TEXT ? `${source.slice(0, LONGEST_TEXT)}…` : source;
  const uses = [...(suppliedArguments({ source }, syntax) ?? [])];
  const kinds = uses.map(([argument, kind]) => `${JSON.stringify(argument)}: "${kind}"`).join('; ');
  return `    ${JSON.stringify(name)}: [${quote(text)}${kinds && `, { ${kinds} }`}];`;
}

/** Flat and without generics, so that the compiler looks only at the keys that the code uses. */
export function declarationsOf(keys: SourceKey[], syntax: MessageSyntax): string {
  const namespaces = new Map<string, SourceKey[]>([['default', []]]);
  for (const key of keys) {
    (namespaces.get(key.namespace) ?? namespaces.set(key.namespace, []).get(key.namespace)!).push(
      key,
    );
  }
  const members = [...namespaces.keys()].sort().flatMap((namespace) => [
    `  ${JSON.stringify(namespace)}: {`,
    ...namespaces
      .get(namespace)!
      .sort(byName)
      .map((key) => entryOf(key, syntax)),
    '  };',
  ]);
  const messages = ['// prettier-ignore', 'interface LocaloomMessages {', ...members, '}'];
  return `${[HEADER, messages.join('\n'), LOCALES_MODULES].join('\n\n')}\n`;
}
