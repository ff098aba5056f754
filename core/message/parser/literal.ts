import type { Scanner } from './scanner.ts';

/** Where in a message the parser is. */
export interface Place {
  depth: number;
  /** Whether the nearest plural or select is a plural, so that `#` is its number. */
  inPlural: boolean;
  inTag: boolean;
}

const plainRun = /[^{}<#']*/y;

/** Whether `<` starts a tag, opening or closing, when this character follows it. */
export function startsTag(next: string): boolean {
  return next === '/' || (next >= 'a' && next <= 'z') || (next >= 'A' && next <= 'Z');
}

/** An apostrophe quotes only when syntax follows it. */
export function startsQuote(next: string, inPlural: boolean): boolean {
  return next === '{' || next === '}' || next === '<' || next === '>' || (inPlural && next === '#');
}

function readApostrophe(scanner: Scanner, place: Place): string {
  const start = scanner.position++;
  if (scanner.skip("'") || !startsQuote(scanner.peek(), place.inPlural)) return "'";

  const quoted = scanner.readUntilQuote("'");
  if (quoted === undefined) scanner.position = scanner.text.length;
  scanner.quotes.push({ start, end: scanner.position, closed: quoted !== undefined });
  return quoted ?? scanner.text.slice(start + 1).replaceAll("''", "'");
}

export function readLiteral(scanner: Scanner, place: Place): string {
  let value = '';
  for (;;) {
    value += scanner.read(plainRun);
    const character = scanner.peek();
    if (character === "'") {
      value += readApostrophe(scanner, place);
    } else if (
      (character === '}' && place.depth === 0) ||
      (character === '#' && !place.inPlural) ||
      (character === '<' && !(scanner.options.tags && startsTag(scanner.peek(1))))
    ) {
      value += character;
      scanner.position++;
    } else {
      return value;
    }
  }
}
