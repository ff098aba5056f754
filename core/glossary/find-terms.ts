import { hasUnspacedScript, languageOf, UNSPACED } from '../locale/index.ts';
import type { Term } from './term.ts';

export interface Occurrence<Found extends Term = Term> {
  term: Found;
  start: number;
  end: number;
}

const LETTER = String.raw`[\p{L}\p{M}\p{N}]`;
/** A letter that would make a term the middle of another word. */
const JOINED = `(?![${UNSPACED}])${LETTER}`;
const endsInWord = new RegExp(`${JOINED}$`, 'u');
const startsInWord = new RegExp(`^${JOINED}`, 'u');

const escaped = (text: string): string =>
  text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/['’]/g, "['’]");

function englishForms(word: string): string {
  if (/[^aeiou]y$/i.test(word)) return `${escaped(word.slice(0, -1))}(?:ying|ies|ied|y)`;
  if (/e$/i.test(word)) return `${escaped(word.slice(0, -1))}(?:ing|es|ed|e)`;
  return `${escaped(word)}(?:(?:${escaped(word.at(-1)!)})?(?:ing|ed)|es|s)?`;
}

/** Without the language's grammar: a last vowel may change, and a short ending may follow. */
function anyForms(word: string): string {
  const stem = word.length > 4 ? word.replace(/[aeiouyаеиоуыэюяьй]$/i, '') : word;
  return String.raw`${escaped(stem)}[\p{L}\p{M}]{0,${word.length > 4 ? 3 : 2}}`;
}

/** A name or an abbreviation is found only as it is written: “Apple”, not “apple”; “US”, not “us”. */
function patternOf({ term, doNotTranslate }: Term, language: string): RegExp {
  const isName = doNotTranslate || /^\p{Lu}{2,}$/u.test(term);
  const words = term.split(/[\s-]+/).filter(Boolean);
  const forms = words.map((word) => {
    if (hasUnspacedScript(word) || !/\p{L}\p{M}*$/u.test(word)) return escaped(word);
    if (language === 'ko') return String.raw`${escaped(word)}\p{sc=Hangul}{0,3}`;
    if (isName || word.length < 3) return `${escaped(word)}${word.length < 3 ? '' : 's?'}`;
    return language === 'en' ? englishForms(word) : anyForms(word);
  });
  const keepsCase = isName && term !== term.toLowerCase();
  return new RegExp(forms.join(String.raw`[\s-]+`) || escaped(term), keepsCase ? 'gu' : 'giu');
}

interface Finder {
  language: string;
  /** What every form of the term starts with. Looking for it costs far less than the pattern. */
  head: string;
  pattern?: RegExp;
}

/** A list of keys tries thousands of terms on each of its texts. */
const finders = new WeakMap<Term, Finder>();

function finderFor(term: Term, language: string): Finder {
  if (finders.get(term)?.language !== language) {
    const head = /^[^\s'’-]{1,4}(?=[^\s'’-])/.exec(term.term)?.[0] ?? '';
    finders.set(term, { language, head: head.toLowerCase() });
  }
  return finders.get(term)!;
}

/** Where the terms stand in a source text, in order. Of two that overlap, the longer one counts. */
export function findTerms<Found extends Term>(
  text: string,
  terms: readonly Found[],
  locale = 'en',
): Occurrence<Found>[] {
  const language = languageOf(locale);
  const lowered = text.toLowerCase();
  const candidates: Occurrence<Found>[] = [];
  for (const term of terms) {
    const finder = finderFor(term, language);
    if (!lowered.includes(finder.head)) continue;
    finder.pattern ??= patternOf(term, language);

    for (const { 0: found, index: start } of text.matchAll(finder.pattern)) {
      const end = start + found.length;
      const isInsideWord =
        (startsInWord.test(found) && endsInWord.test(text.slice(Math.max(0, start - 2), start))) ||
        (endsInWord.test(found) && startsInWord.test(text.slice(end, end + 2)));
      if (!isInsideWord) candidates.push({ term, start, end });
    }
  }

  const taken = new Uint8Array(text.length);
  const kept: Occurrence<Found>[] = [];
  for (const candidate of candidates.sort((a, b) => b.term.term.length - a.term.term.length)) {
    if (taken.subarray(candidate.start, candidate.end).includes(1)) continue;
    taken.fill(1, candidate.start, candidate.end);
    kept.push(candidate);
  }
  return kept.sort((a, b) => a.start - b.start);
}
