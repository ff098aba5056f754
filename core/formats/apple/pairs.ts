import { limits } from '../../limits.ts';
import { FileError, type Place, placeFinder, quoted, tooManyValues } from '../problems.ts';

/** One `"key" = "value";`. Its place is that of the value. */
export interface Pair extends Place {
  key: string;
  value: string;
  /** The comment right above it. */
  comment?: { text: string; start: number };
  start: number;
  /** In `"key";` there is no value, and both are the offset of the semicolon. */
  valueStart: number;
  valueEnd: number;
  end: number;
}

const controls: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
};

export function parsePairs(text: string): Pair[] {
  const placeAt = placeFinder(text);
  const pairs: Pair[] = [];
  let offset = 0;

  function take(pattern: RegExp): string {
    pattern.lastIndex = offset;
    const found = pattern.exec(text)?.[0] ?? '';
    offset += found.length;
    return found;
  }

  function refuse(expected: string, at = offset): FileError {
    let message = `This is not a valid strings file at ${quoted(text.slice(offset, offset + 20))}. ${expected} is expected.`;
    if (offset >= text.length)
      message = `The file ends where ${expected.toLowerCase()} is expected. It may be cut off.`;
    if (text.startsWith('<<<<<<<', offset)) message = 'The file has an unresolved merge conflict.';
    return new FileError('invalid-strings', message, placeAt(at));
  }

  function skipComments(): Pair['comment'] {
    let comment: Pair['comment'];
    for (;;) {
      const space = take(/\s*/y);
      const start = offset;
      if (space.indexOf('\n') !== space.lastIndexOf('\n')) comment = undefined;
      if (text.startsWith('/*', start)) {
        offset = text.indexOf('*/', start + 2) + 2;
        if (offset === 1) offset = text.length + 1;
        if (offset > text.length) throw refuse('The end of a comment', start);
      } else if (!take(/\/\/[^\r\n]*/y)) {
        return comment;
      }
      const startsLine = start === space.length || /[\r\n]/.test(space);
      const body = text.slice(start + 2, text[start + 1] === '*' ? offset - 2 : offset);
      comment = startsLine ? { text: body.trim(), start } : undefined;
    }
  }

  function readString(what: string): string {
    const start = offset;
    const quote = take(/["']/y);
    if (!quote) {
      const word = take(/[\w$+/:.-]+/y);
      if (!word) throw refuse(`${what} in straight quotes`);
      return word;
    }
    let value = '';
    for (;;) {
      value += take(quote === '"' ? /[^"\\]*/y : /[^'\\]*/y).replace(/\r\n?/g, '\n');
      if (offset >= text.length) throw refuse('A closing quote', start);
      if (text[offset++] === quote) return value;
      const escape = take(/[Uu][\da-fA-F]{1,4}|[0-7]{1,3}|[^]/y);
      if (/^[Uu]./.test(escape)) value += String.fromCharCode(parseInt(escape.slice(1), 16));
      else
        value += /^[0-7]/.test(escape)
          ? String.fromCharCode(parseInt(escape, 8))
          : (controls[escape] ?? escape);
    }
  }

  for (let comment = skipComments(); offset < text.length; comment = skipComments()) {
    const start = offset;
    if (pairs.length === limits.importValues) throw tooManyValues(placeAt(start));
    const key = readString('A key');
    skipComments();
    const hasValue = take(/=/y) !== '';
    skipComments();
    const valueStart = offset;
    const value = hasValue ? readString('A text') : key;
    const valueEnd = offset;
    skipComments();
    if (!take(/;/y)) throw refuse(hasValue ? 'A semicolon' : 'An equals sign', valueEnd);
    pairs.push({
      key,
      value,
      comment,
      start,
      valueStart,
      valueEnd,
      end: offset,
      ...placeAt(valueStart),
    });
  }
  return pairs;
}

const escapes: Record<string, string> = {
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};

export function inQuotes(text: string): string {
  const escape = (one: string) =>
    escapes[one] ?? `\\U${one.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(/["\\\p{Cc}]/gu, escape)}"`;
}
