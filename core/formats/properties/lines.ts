import { limits } from '../../limits.ts';
import { FileError, type Place, placeFinder, tooManyValues } from '../problems.ts';

/** One `key = value`, which may run over several lines. Its place is that of the value. */
export interface Property extends Place {
  key: string;
  value: string;
  /** The comment lines right above it. */
  comment?: string;
  commentStart: number;
  start: number;
  keyEnd: number;
  valueStart: number;
  end: number;
}

const controls: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };
const isBlank = (character?: string) =>
  character === ' ' || character === '\t' || character === '\f';
const isLineEnd = (character?: string) =>
  character === undefined || character === '\n' || character === '\r';

/** Reads what `java.util.Properties.load` reads. */
export function parseProperties(text: string): Property[] {
  const placeAt = placeFinder(text);
  const properties: Property[] = [];
  let offset = 0;
  let comments: string[] = [];
  let commentStart = 0;

  function skipLineEnd(): void {
    offset += text.startsWith('\r\n', offset) ? 2 : 1;
  }

  function skipContinuations(): void {
    while (text[offset] === '\\' && isLineEnd(text[offset + 1])) {
      offset++;
      if (offset < text.length) skipLineEnd();
      while (isBlank(text[offset])) offset++;
    }
  }

  function skipBlanks(): void {
    for (skipContinuations(); isBlank(text[offset]); skipContinuations()) offset++;
  }

  function readEscape(): string {
    const start = offset;
    const letter = text[offset + 1]!;
    offset += 2;
    if (letter !== 'u') return controls[letter] ?? letter;
    let digits = '';
    while (digits.length < 4) {
      skipContinuations();
      digits += text[offset++] ?? ' ';
    }
    if (/^[\da-f]{4}$/i.test(digits)) return String.fromCharCode(parseInt(digits, 16));
    const message = 'A \\u escape needs four hexadecimal digits (a backslash is written as \\\\).';
    throw new FileError('invalid-properties', message, placeAt(start));
  }

  function read(plain: RegExp): string {
    let value = '';
    for (;;) {
      plain.lastIndex = offset;
      value += plain.exec(text)![0];
      offset = plain.lastIndex;
      if (text[offset] !== '\\') return value;
      if (isLineEnd(text[offset + 1])) skipContinuations();
      else value += readEscape();
    }
  }

  const [keyRun, valueRun, restOfLine] = [/[^\\\r\n \t\f=:]*/y, /[^\\\r\n]*/y, /[^\r\n]*/y];
  for (; offset < text.length; skipLineEnd()) {
    if (comments.length === 0) commentStart = offset;
    skipBlanks();
    const start = offset;
    if (text[start] === '#' || text[start] === '!') {
      restOfLine.lastIndex = start + 1;
      comments.push(restOfLine.exec(text)![0].trim());
      offset = restOfLine.lastIndex;
      continue;
    }
    if (text.startsWith('<<<<<<< ', start)) {
      throw new FileError(
        'invalid-properties',
        'The file has an unresolved merge conflict.',
        placeAt(start),
      );
    }
    if (!isLineEnd(text[start])) {
      if (properties.length === limits.importValues) throw tooManyValues(placeAt(start));
      const key = read(keyRun);
      const keyEnd = offset;
      skipBlanks();
      if (text[offset] === '=' || text[offset] === ':') offset++;
      skipBlanks();
      const valueStart = offset;
      const value = read(valueRun);
      const span = { commentStart, start, keyEnd, valueStart, end: offset };
      properties.push({
        key,
        value,
        comment: comments.join('\n') || undefined,
        ...span,
        ...placeAt(valueStart),
      });
    }
    comments = [];
  }
  return properties;
}

export function unicodeEscape(character: string): string {
  const hex = (unit: string) => unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return character.replace(/[^]/g, (unit) => `\\u${hex(unit)}`);
}

const escapes: Record<string, string> = {
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\r',
  '\f': '\\f',
  '\\': '\\\\',
};

export function escapeValue(value: string, asciiOnly: boolean): string {
  const special = asciiOnly ? /[^\x20-\x5b\x5d-\x7e]/g : /[\\\p{Cc}\ufeff]/gu;
  return value
    .replace(special, (one) => escapes[one] ?? unicodeEscape(one))
    .replace(/^[ =:]/, '\\$&');
}

export function escapeKey(key: string, asciiOnly: boolean): string {
  return key.replace(/[ =:#!<]|[^ =:#!<]+/g, (run) =>
    /^[ =:#!<]/.test(run) ? `\\${run}` : escapeValue(run, asciiOnly),
  );
}
