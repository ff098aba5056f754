import { limits } from '../../limits.ts';
import type { ReadEntry } from '../format.ts';
import { type Place, placeFinder } from '../problems.ts';

const space = '[ \\t\\r\\n]*';
const plain = '[^"\\\\\\0-\\x1f]*';
const escape = '\\\\(?:["\\\\/bfnrt]|u[\\da-fA-F]{4})';
/** Each escape takes room on the regular expression's stack, so their number is bounded. */
const string = `"(${plain}(?:${escape}${plain}){0,1000})"`;

const opening = new RegExp(`${space}\\{`, 'y');
const member = new RegExp(`${space}${string} ?: ?${string}(,|(?=${space}\\}))`, 'y');
const closing = new RegExp(`${space}\\}${space}$`, 'y');

/**
 * The most common kind of file, one object of strings, read without building a tree. Gives
 * undefined for any other file and for any fault, which are left to the full parser.
 */
export function readFlatEntries(content: string): ReadEntry[] | undefined {
  if (!matchAt(opening, content, 0)) return undefined;
  const entries: ReadEntry[] = [];
  let offset = opening.lastIndex;
  let placeOf: ((offset: number) => Place) | undefined;

  for (let match; (match = matchAt(member, content, offset));) {
    offset = member.lastIndex;
    const name = unescaped(match[1]!);
    if (name === '$schema' || entries.length + 1 === limits.importValues) return undefined;
    placeOf ??= placeFinder(content);
    const { line, column } = placeOf(offset - match[3]!.length - match[2]!.length - 2);
    entries.push({ name, text: unescaped(match[2]!), description: undefined, line, column });
  }
  return matchAt(closing, content, offset) ? entries : undefined;
}

function matchAt(pattern: RegExp, content: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(content);
}

function unescaped(written: string): string {
  return written.includes('\\') ? JSON.parse(`"${written}"`) : written;
}
