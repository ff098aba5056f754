import type { Chip, Piece } from '../../../core/message/parts/index.ts';
import { isSlot, type Segment, type Slot, wordsOf } from './segment.ts';

/** The number for which a plural's form is translated. */
export interface Sample {
  name: string;
  number: number;
  offset: number;
  isOnlyNumber: boolean;
}

export interface ProtectedSentence {
  segment: Segment;
  /** The translated sentence with its chips in place. Throws an `UnusableAnswer`. */
  restore(answer: Segment | undefined): Piece[];
}

/** Its message says what is wrong with a provider's text. */
export class UnusableAnswer extends Error {}

/** Apps often show a plural's number by a second, formatted argument. */
const NAMES_A_NUMBER = /count|number|total|^num/i;
/** A translation that is longer than this has turned into a chat or a loop. */
const mostCharacters = (sourceLength: number): number => 6 * sourceLength + 80;

/** The chips that show the number of the innermost plural. */
function countsIn(chips: Chip[], sample?: Sample): Chip[] {
  if (!sample) return [];
  const values = chips.filter(({ kind }) => kind === 'argument');
  const own = [
    ...chips.filter(({ kind }) => kind === 'count'),
    ...values.filter(({ name }) => name === sample.name && sample.offset === 0),
  ];
  const likely = values.filter(({ name }) => NAMES_A_NUMBER.test(name));
  return own.length === 0 && likely.length === 1 ? likely : own;
}

function checkSlots(sent: Segment, answer: Segment, mayLoseCount: boolean): void {
  const isEmptyTag = (segment: Segment, slot: Slot): boolean => {
    const [next] = segment
      .slice(segment.indexOf(slot) + 1)
      .filter((piece) => isSlot(piece) || piece.trim());
    return slot.kind === 'open' && typeof next === 'object' && next.kind === 'close';
  };
  for (const slot of sent.filter(isSlot)) {
    const times = answer.filter((piece) => piece === slot).length;
    const isTag = slot.kind === 'open' || slot.kind === 'close';
    const what =
      slot.kind === 'count' ? 'the number' : isTag ? `the tag ${slot.shown}` : `“${slot.shown}”`;
    if (times > 1) throw new UnusableAnswer(`The translation repeated ${what}.`);
    if (times === 0 && !(slot.kind === 'count' && mayLoseCount)) {
      throw new UnusableAnswer(`The translation lost ${what}.`);
    }
    if (isEmptyTag(answer, slot) && !isEmptyTag(sent, slot)) {
      throw new UnusableAnswer(`The translation left ${what} empty.`);
    }
  }
}

function checkWords(sent: string, answer: string): void {
  if (!answer.trim()) throw new UnusableAnswer('The translation had no words.');
  if (answer.length > mostCharacters(sent.length)) {
    throw new UnusableAnswer('The translation was far longer than the source text.');
  }
  const stray = answer.match(/[{}<>\ufffd]/g)?.find((character) => !sent.includes(character));
  if (stray) throw new UnusableAnswer(`The translation had a stray ${stray}.`);
}

/** Takes the spaces off both ends, which engines lose or add. */
function trim(segment: Segment): [start: string, middle: Segment, end: string] {
  const middle = ['', ...segment.filter((piece) => piece !== ''), ''].reduce<Segment>(
    (joined, piece) =>
      isSlot(piece) || typeof joined.at(-1) !== 'string'
        ? [...joined, piece]
        : joined.with(-1, `${joined.at(-1)}${piece}`),
    [],
  );
  const first = middle[0] as string;
  middle[0] = first.trimStart();
  const last = middle.at(-1) as string;
  const kept = last.trimEnd();
  return [
    first.slice(0, first.length - first.trimStart().length),
    middle.with(-1, kept),
    last.slice(kept.length),
  ];
}

/** `split` cuts literal text into words and, at the odd places, what must stay as it is. */
export function protectSentence(
  pieces: Piece[],
  split: (literal: string) => string[],
  sample?: Sample,
): ProtectedSentence {
  const originals = new Map<Slot, Piece>();
  const counts = countsIn(
    pieces.filter((piece) => typeof piece !== 'string'),
    sample,
  );
  const openTags: number[] = [];

  function slotFor(piece: Piece): Slot {
    const slot: Slot = { kind: 'value', id: originals.size, shown: '' };
    originals.set(slot, piece);
    slot.shown = typeof piece === 'string' ? piece : piece.name;
    if (typeof piece === 'string') return slot;
    if (counts.includes(piece))
      return Object.assign(slot, { kind: 'count', shown: String(sample!.number) });
    if (piece.kind === 'open') openTags.push(slot.id);
    if (piece.kind === 'close') slot.id = openTags.pop()!;
    if (piece.kind === 'open' || piece.kind === 'close') slot.kind = piece.kind;
    return slot;
  }

  const [start, segment, end] = trim(
    pieces.flatMap((piece) =>
      typeof piece === 'string'
        ? split(piece).map((text, index) => (index % 2 ? slotFor(text) : text))
        : slotFor(piece),
    ),
  );

  return {
    segment,
    restore(answer) {
      if (!answer) throw new UnusableAnswer('The translation damaged a placeholder.');
      checkSlots(segment, answer, sample?.isOnlyNumber ?? false);
      checkWords(wordsOf(segment), wordsOf(answer));
      const restored = trim(answer)[1].map((piece) =>
        isSlot(piece) ? originals.get(piece)! : piece,
      );
      return [start, ...restored, end];
    },
  };
}
