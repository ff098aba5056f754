import { hasUnspacedScript } from '../locale/index.ts';

/** Accents, which inflection may change, Hebrew and Arabic vowel signs, and invisible signs. */
const ignored = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]|\u0640|\p{Cf}/gu;

function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(ignored, '')
    .normalize('NFC')
    .replaceAll('ß', 'ss')
    .replaceAll('ı', 'i');
}

/** The part of a word that its inflected forms are likely to share. */
function stemOf(word: string): string {
  if (/\p{sc=Hangul}/u.test(word)) return word.replace(/(?<=..)(하다|하기|되다|다|기)$/u, '');
  if (hasUnspacedScript(word)) {
    return word.replace(/(?<=[\p{sc=Han}\p{sc=Katakana}ー])\p{sc=Hiragana}{1,3}$/u, '');
  }
  const letters = [...word.replace(/^ال(?=...)/u, '')];
  const ending = Math.min(Math.floor(letters.length / 3), letters.length - 3, 4);
  return letters.slice(0, letters.length - Math.max(ending, 0)).join('');
}

/**
 * Whether a translation holds a term in some form. It errs towards yes: a stem may stand anywhere,
 * as in a compound or behind a prefix, and the words of a phrase in any order.
 */
export function usesTerm(text: string, term: string): boolean {
  const folded = fold(text);
  const words = fold(term).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [fold(term)];
  // Articles and prepositions come and go with the sentence.
  const telling = words.filter(
    (word) => word.length > 2 || /[^\p{sc=Latin}\p{sc=Cyrillic}]/u.test(word),
  );
  return (telling.length > 0 ? telling : words).every((word) => folded.includes(stemOf(word)));
}
