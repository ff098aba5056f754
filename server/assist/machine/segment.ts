/** Stands for something that a provider may move and must not change. */
export interface Slot {
  /** A count is sent as a sample number, so that the words around it take the right form. */
  kind: 'value' | 'count' | 'open' | 'close';
  /** The same for both ends of a tag. */
  id: number;
  /** The argument's name, or the count's sample. */
  shown: string;
}

/** One sentence, as a provider gets it or gave it back. */
export type Segment = (string | Slot)[];

/** How a provider is told about slots. */
export interface Markup {
  write(segment: Segment): string;
  /** Undefined where the answer holds markup that `sent` did not. */
  read(answer: string, sent: Segment): Segment | undefined;
}

export const isSlot = (piece: string | Slot): piece is Slot => typeof piece !== 'string';

export function wordsOf(segment: Segment): string {
  return segment.filter((piece) => !isSlot(piece)).join(' ');
}

/** Cuts `text` at each match, and puts there what `piecesFor` gives. */
export function splitAt(
  text: string,
  pattern: RegExp,
  piecesFor: (match: RegExpExecArray) => (string | Slot | undefined)[],
): Segment | undefined {
  const pieces: (string | Slot | undefined)[] = [];
  let position = 0;
  for (const match of text.matchAll(pattern)) {
    pieces.push(text.slice(position, match.index), ...piecesFor(match));
    position = match.index + match[0].length;
  }
  pieces.push(text.slice(position));
  return pieces.every((piece) => piece !== undefined) ? pieces : undefined;
}
