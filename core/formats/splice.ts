/** Replaces the text from `start` up to `end`. Where they are equal, it inserts. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** Applies splices that do not overlap. Insertions at one offset keep their order. */
export function applySplices(original: string, splices: Splice[]): string {
  const parts: string[] = [];
  let copiedUpTo = 0;
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (splice.start < copiedUpTo) throw new Error(`Splices overlap at offset ${splice.start}.`);
    parts.push(original.slice(copiedUpTo, splice.start), splice.text);
    copiedUpTo = splice.end;
  }
  parts.push(original.slice(copiedUpTo));
  return parts.join('');
}

/** The line end that new lines of this text should have. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** The white space before `offset` where nothing else precedes it on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  const startsLine = start === 0 || text[start - 1] === '\n' || text[start - 1] === '\r';
  return startsLine ? text.slice(start, offset) : undefined;
}

/** Removes a range, together with its lines where it has them to itself. */
export function removal(text: string, start: number, end: number): Splice {
  const indent = indentAt(text, start);
  const restOfLine = /[ \t]*(?:\r\n?|\n|$)/y;
  restOfLine.lastIndex = end;
  return indent !== undefined && restOfLine.test(text)
    ? { start: start - indent.length, end: restOfLine.lastIndex, text: '' }
    : { start, end, text: '' };
}
