import { isSlot, type Markup, type Segment, type Slot, splitAt, wordsOf } from '../segment.ts';

/** The zeros of the Latin, Arabic, Persian, Devanagari, Bengali and full-width digits. */
const ZEROS = [0x30, 0x660, 0x6f0, 0x966, 0x9e6, 0xff10];
/** An engine may add spaces, or write the letters and brackets in the target's way. */
const TOKEN = /[[［]\s*[XxХх]\s*(\d+)\s*[XxХх]\s*[\]］]/g;
const NUMBER = /\p{Nd}+(?:[.,٫٬\s]\p{Nd}+)*/gu;

function digitsOf(number: string): string {
  const values = [...number].map((character) =>
    ZEROS.map((zero) => character.charCodeAt(0) - zero).find((value) => value >= 0 && value <= 9),
  );
  return values.join('');
}

/** The count that can travel as a bare number, because nothing else in the sentence looks like it. */
function bareCount(segment: Segment): Slot | undefined {
  const [count, ...others] = segment.filter(isSlot).filter(({ kind }) => kind === 'count');
  return others.length === 0 && !/\p{Nd}/u.test(wordsOf(segment)) ? count : undefined;
}

/** For engines that keep no markup: `[X0X] has 5 files`. A token's number is its slot's place. */
export const tokenMarkup: Markup = {
  write(segment) {
    const slots = segment.filter(isSlot);
    const count = bareCount(segment);
    const spell = (slot: Slot) => (slot === count ? slot.shown : `[X${slots.indexOf(slot)}X]`);
    return segment.map((piece) => (isSlot(piece) ? spell(piece) : piece)).join('');
  },

  read(answer, sent) {
    const slots = sent.filter(isSlot);
    const count = bareCount(sent);
    const pieces = splitAt(answer, TOKEN, ([, place]) => [slots[Number(place)]]);
    if (!pieces || /X\s*\d+\s*X/i.test(wordsOf(pieces))) return undefined;
    if (!count) return pieces;
    const isCount = (number: string): boolean => digitsOf(number) === digitsOf(count.shown);
    return pieces.flatMap((piece) =>
      isSlot(piece)
        ? piece
        : splitAt(piece, NUMBER, ([number]) => [isCount(number) ? count : number])!,
    );
  },
};
