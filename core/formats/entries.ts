import { limits } from '../limits.ts';
import { findUnstorable } from '../unstorable.ts';
import type { ReadEntry } from './format.ts';
import { FileError, type FileProblem, quoted } from './problems.ts';

/** Throws for an entry that a catalog cannot hold. */
export function assertStorable(entry: ReadEntry): void {
  const { name, text, description } = entry;
  if (name === '') throw refusal(entry, 'empty-key-name', 'A key has an empty name.');
  if (isLarger(name, limits.keyNameBytes)) {
    const limit = `the limit of ${limits.keyNameBytes / 1024} kB for a key name`;
    throw refusal(entry, 'key-name-too-long', `The name ${quoted(name)} exceeds ${limit}.`);
  }
  assertCharacters(entry, 'name', name);
  if (text) assertText(entry, 'text', text);
  if (description) assertText(entry, 'description', description);
}

function assertText(entry: ReadEntry, part: string, text: string): void {
  if (isLarger(text, limits.messageBytes)) {
    const limit = `the limit of ${limits.messageBytes / 1024} kB for a message`;
    const message = `The ${part} of ${quoted(entry.name)} exceeds ${limit}.`;
    throw refusal(entry, 'message-too-long', message);
  }
  assertCharacters(entry, part, text);
}

function assertCharacters(entry: ReadEntry, part: string, text: string): void {
  const offset = findUnstorable(text);
  if (offset === -1) return;
  const character = text.charAt(offset);
  const what = character === '\0' ? 'a NUL character' : 'half of a surrogate pair';
  const message = `The ${part} of ${quoted(entry.name)} holds ${what}, ${quoted(character)}. Remove it.`;
  throw refusal(entry, 'invalid-character', message);
}

function isLarger(text: string, bytes: number): boolean {
  return text.length * 3 > bytes && new TextEncoder().encode(text).length > bytes;
}

function refusal({ name, line, column }: ReadEntry, code: string, message: string): FileError {
  return new FileError(code, message, { key: name.slice(0, 200), line, column });
}

/** Keeps one entry a name. Where the texts of a name differ, it gets none of them. */
export function withoutDuplicates(
  entries: ReadEntry[],
  report: (problem: FileProblem) => void,
): ReadEntry[] {
  const firsts = new Map<string, ReadEntry>();
  const disputed = new Set<ReadEntry>();
  for (const entry of entries) {
    const first = firsts.get(entry.name);
    if (!first) {
      firsts.set(entry.name, entry);
      continue;
    }
    const differs = first.text !== entry.text;
    if (differs) disputed.add(first);
    const repeated = `The duplicate key ${quoted(entry.name)} is also on line ${first.line}`;
    report({
      code: 'duplicate-key',
      severity: differs ? 'error' : 'warning',
      message: differs
        ? `${repeated}, with another text. Neither is used: remove one.`
        : `${repeated}, with the same text. Remove one.`,
      key: entry.name,
      line: entry.line,
      column: entry.column,
    });
  }
  if (firsts.size === entries.length) return entries;
  return [...firsts.values()].map((entry) =>
    disputed.has(entry) ? { ...entry, text: null } : entry,
  );
}
