import { type Slot, stringOf } from '../json/outline.ts';
import type { TreeFile } from '../json/plan.ts';
import { parseJson } from '../json/tree.ts';
import { FileError } from '../problems.ts';

export interface ArbFile extends TreeFile {
  /** The values under `@name` and `@@name`, by key. */
  metadata: Map<string, Slot>;
  messages: (Slot & { text: string })[];
}

export function openArb(content: string): ArbFile {
  const tree = parseJson(content);
  if (tree.root.type !== 'object') {
    throw new FileError('not-messages', 'An object of messages is expected.', {
      line: tree.root.line,
      column: tree.root.column,
    });
  }
  const slots = tree.root.members.map((member): Slot => {
    const { key: name, value } = member;
    return { name, member, value, text: name.startsWith('@') ? undefined : stringOf(value) };
  });
  return {
    tree,
    outline: { slots, groups: new Map() },
    metadata: new Map(
      slots.filter(({ name }) => name.startsWith('@')).map((slot) => [slot.name, slot]),
    ),
    messages: slots.filter((slot): slot is ArbFile['messages'][number] => slot.text !== undefined),
  };
}
