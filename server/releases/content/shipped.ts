import type { CompiledMessage } from '../../../core/compile/index.ts';
import type { ArgumentKind } from '../../../core/message/index.ts';

// These two types are stored as they are, in pages of JSON: only add optional fields.

interface Shipped {
  /** The compact ID, as a number. */
  number: number;
  namespace: string;
  name: string;
  /** No longer in the catalog. It stays for the builds that still use it. */
  gone?: true;
}

export type ArgumentList = [name: string, kind: ArgumentKind][];

/** A key in a release. */
export interface ShippedKey extends Shipped {
  source?: string;
  /** The source text, ready to stand in for any locale. Absent where it equals `source`. */
  compiled?: CompiledMessage;
  /** What the source text uses and the key declares. Absent without a source text. */
  supplied?: ArgumentList;
  /** What the newest build passes beyond that. */
  passed?: string[];
}

/** What a key shows in one locale of a release. */
export interface ShippedMessage extends Shipped {
  text: string;
  /** The locale that it fell back to. */
  from?: string;
  /** Absent where it equals `text`, as `plain` is. */
  compiled?: CompiledMessage;
  /** The text for the plain JSON. */
  plain?: string;
}

/** Entries by key number. */
export type Entries<Entry> = Map<number, Entry>;

export function compiledOf(message: ShippedMessage): CompiledMessage {
  return message.compiled ?? message.text;
}

export function compiledSourceOf(key: ShippedKey): CompiledMessage | undefined {
  return key.compiled ?? key.source;
}

export function present<Entry extends Shipped>(entries: Iterable<Entry>): Entry[] {
  return [...entries].filter((entry) => !entry.gone);
}

/** The entries that differ from `before`. One that `next` lacks is kept, and marked as gone. */
export function changedEntries<Entry extends Shipped>(
  before: Entries<Entry>,
  next: Entries<Entry>,
  keyNumbers: Iterable<number>,
): Entry[] {
  const changed: Entry[] = [];
  for (const number of keyNumbers) {
    const old = before.get(number);
    const entry = next.get(number) ?? (old && { ...old, gone: true });
    if (entry && (!old || JSON.stringify(old) !== JSON.stringify(entry))) changed.push(entry);
  }
  return changed;
}

export function withChanges<Entry extends Shipped>(
  before: Entries<Entry>,
  changed: Entry[],
): Entries<Entry> {
  const after = new Map(before);
  for (const entry of changed) after.set(entry.number, entry);
  return after;
}
