import type { ListedKey } from '../api/keys.ts';
import { commaList } from '../ui/comma-list.ts';

type Declared = ListedKey['declaredArguments'];

const kinds: Declared[string][] = ['text', 'number', 'date', 'select', 'tag', 'list', 'any'];

export function printDeclared(declared: Declared): string {
  return Object.entries(declared)
    .map(([name, kind]) => `${name}: ${kind}`)
    .join(', ');
}

/** Reads `gender: select, count`. Undefined when a kind is unknown. */
export function parseDeclared(text: string): Declared | undefined {
  const entries: [string, Declared[string]][] = [];
  for (const entry of commaList(text)) {
    const [name = '', given = 'any', ...rest] = entry.split(':').map((part) => part.trim());
    const kind = kinds.find((known) => known === given);
    if (!name || !kind || rest.length > 0) return undefined;
    entries.push([name, kind]);
  }
  return Object.fromEntries(entries);
}
