const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Five letters cover 387 million keys, and keep a key's number within a 32-bit column. */
export const COMPACT_ID = /^[a-zA-Z]{1,5}$/;

/** Counts a, b, … Z, aa, ab, … from 1, so that every string of letters is used. */
export function toCompactId(keyNumber: number): string {
  let id = '';
  for (let rest = keyNumber; rest > 0; rest = Math.floor((rest - 1) / LETTERS.length)) {
    id = LETTERS.charAt((rest - 1) % LETTERS.length) + id;
  }
  return id;
}

/** Undefined for text that the counter never gives. */
export function toKeyNumber(compactId: string): number | undefined {
  if (!COMPACT_ID.test(compactId)) return undefined;
  let keyNumber = 0;
  for (const letter of compactId) {
    keyNumber = keyNumber * LETTERS.length + LETTERS.indexOf(letter) + 1;
  }
  return keyNumber;
}
