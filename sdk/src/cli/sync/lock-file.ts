import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { decodeText } from '../../../../core/formats/encoding.ts';
import { FileError, inFile } from '../../../../core/formats/problems.ts';
import { lineEndOf } from '../../../../core/formats/splice.ts';
import { CONFIG_FILE, type Config } from '../../config/index.ts';
import { readBytes } from '../../config/read-bytes.ts';
import { writeAtomically } from '../write-atomically.ts';

/** Names the base that the service keeps for one locale and namespace. */
export interface LockLine {
  locale: string;
  namespace: string;
  id: string;
}

export interface Lock {
  path: string;
  /** After a merge, a locale and namespace may have several. */
  lines: LockLine[];
  /** The file as it was read. */
  text?: string;
}

const HEADER = [
  '# What the locale files and the Localoom service last agreed on. Commit it with the files.',
  '# After a merge conflict, keep both sides: the next push or pull tidies up.',
  'version 1',
];
const LINE = /^([a-zA-Z\d-]+)\/(.+) ([\da-f]{20})$/;

export async function readLock({ root, fileName }: Config, cwd: string): Promise<Lock> {
  // Two configs in one folder must not share a lock file.
  const own = fileName && fileName !== CONFIG_FILE ? `${fileName.replace(/\.jsonc?$/, '')}.` : '';
  const path = join(root, `${own}localoom.lock`);
  if (!existsSync(path)) return { path, lines: [] };
  const shown = relative(cwd, path);
  return inFile(shown, async () => {
    const { text } = decodeText(await readBytes(path, shown));
    return { path, text, lines: parseLock(text) };
  });
}

export function parseLock(text: string): LockLine[] {
  const lines: LockLine[] = [];
  let inAncestor = false;
  for (const [index, line] of text
    .split(/\r\n?|\n/)
    .map((raw) => raw.trim())
    .entries()) {
    // Git's diff3 style also shows the common ancestor, which is no longer a base.
    const isMarker = /^([<|=>])\1{6}/.test(line);
    if (isMarker) inAncestor = line.startsWith('|');
    if (isMarker || inAncestor || /^(#|$|version 1$)/.test(line)) continue;
    const [, locale, namespace, id] = LINE.exec(line) ?? [];
    if (!locale || !namespace || !id) throw unreadable(line, index + 1);
    lines.push({ locale, namespace, id });
  }
  return lines;
}

function unreadable(text: string, line: number): FileError {
  const message = /^version \d+$/.test(text)
    ? 'A newer localoom wrote this lock file. Update the package.'
    : 'This is no line of a lock file. Restore the file from version control, or delete it.';
  return new FileError('invalid-lock-file', message, { line, column: 1 });
}

export function idsIn({ lines }: Lock, locale?: string): string[] {
  return lines.filter((line) => line.locale === (locale ?? line.locale)).map(({ id }) => id);
}

/** Replaces the lines of these locales and namespaces. Without an `id`, they are removed. */
export async function writeLock(
  lock: Lock,
  updates: (Omit<LockLine, 'id'> & { id?: string })[],
): Promise<void> {
  const placeOf = ({ locale, namespace }: Omit<LockLine, 'id'>) => `${locale}/${namespace}`;
  const updated = new Set(updates.map(placeOf));
  const lines = [...lock.lines.filter((line) => !updated.has(placeOf(line))), ...updates]
    .filter(({ id }) => id !== undefined)
    .map((line) => `${placeOf(line)} ${line.id}`);
  if (lines.length === 0 && lock.text === undefined) return;
  // Git cannot merge changes to neighbouring lines, so a blank one keeps them apart.
  const spaced = [...new Set(lines)].sort().flatMap((line) => ['', line]);
  const text = [...HEADER, ...spaced, ''].join(lineEndOf(lock.text ?? ''));
  if (text !== lock.text) await writeAtomically(lock.path, text);
}
