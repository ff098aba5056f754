import { hasUnspacedScript, languageOf } from '../../locale/index.ts';
import { BLANK, wordingOf } from '../wording.ts';
import type { Check } from './check.ts';

type Ending = 'an ellipsis' | 'a full stop' | 'a question mark' | 'an exclamation mark' | 'a colon';

const endings: [Ending, RegExp][] = [
  ['an ellipsis', /(\p{L}\.\.|\.\.\.|[…⋯᠁]|。。|・・)$/u],
  ['a full stop', /[.。．｡।॥৷۔։․።។៕။།᠃᱾᙮|]$/],
  ['a question mark', /[?？؟፧\u037e]$/],
  ['an exclamation mark', /[!！]$/],
  ['a colon', /([:：፦፥៖]|\u0903)$/],
];

/** What a language writes in place of a mark, or that it may leave the mark out. */
const habits: Record<string, Partial<Record<Ending, RegExp>>> = {
  el: { 'a question mark': /;$/ },
  hy: {
    'a full stop': /:$/,
    'a question mark': /՞/,
    'an exclamation mark': /[՜՛]|:$/,
    'a colon': /[՝.․`]$/,
  },
  ja: { 'a question mark': /([かの]。?|ます。?)$/, 'a colon': /$/ },
  th: { 'a full stop': /$/, 'a question mark': /$/ },
  lo: { 'a full stop': /$/, 'a question mark': /$/ },
  my: { 'a question mark': /(။|လား|လဲ)$/, 'a colon': /[-။]$/ },
  bo: { 'a full stop': /$/, 'a question mark': /$/ },
  dz: { 'a full stop': /$/, 'a question mark': /$/ },
};

/** Languages that close a sentence with a full stop even in a title or on a button. */
const closesEverySentence = new Set(['ja', 'my']);

/** Quotation marks, brackets, emoji and invisible signs may follow the mark that ends a text. */
const afterTheEnd = /[\s\p{Pe}\p{Pi}\p{Pf}"'\p{Cf}\p{Extended_Pictographic}\ufe0f]+$/u;

const tailOf = (wording: string): string => wording.slice(-200).replace(afterTheEnd, '');
const endingOf = (tail: string): Ending | undefined =>
  endings.find(([, pattern]) => pattern.test(tail))?.[0];

/** “5 min.” and “{day}.” end in a full stop that ends no sentence. */
const mayBeShortened = (tail: string): boolean =>
  /(^|[^\p{L}\p{M}])[\p{L}\p{M}]{0,5}\.$/u.test(tail) || isLabel(tail);

const isLabel = (tail: string): boolean => !/\s\S+\s/.test(tail) && !hasUnspacedScript(tail);

export const endPunctuation: Check = {
  code: 'end-punctuation',
  severity: 'warning',
  *find({ ast, locale, source, settings }) {
    const original = source();
    if (!original) return;
    const [ours, theirs] = [tailOf(wordingOf(ast)), tailOf(wordingOf(original.ast))];
    if (!ours || !/[\p{L}\ufffc]/u.test(theirs)) return;
    const [found, expected] = [endingOf(ours), endingOf(theirs)];
    if (found === expected) return;

    if (!expected) {
      // Any other mark that is added is most often a choice of wording, as in “How to …?”.
      if (found !== 'a full stop' || mayBeShortened(ours) || /[.!?] /.test(theirs)) return;
      if (closesEverySentence.has(languageOf(locale))) return;
      // An argument may bring its own full stop, and some source languages have none.
      const sourceHabits = habits[languageOf(settings.sourceLocale ?? '')];
      if (theirs.endsWith(BLANK) || sourceHabits?.[found]?.test(theirs)) return;
      yield { message: 'The text ends with a full stop, and the source text does not.' };
      return;
    }
    if (habits[languageOf(locale)]?.[expected]?.test(ours)) return;
    // How loud a sentence should be is the translator's choice.
    if (expected === 'an exclamation mark' && (!found || found === 'a full stop')) return;
    if (expected === 'a full stop' && (found === 'an exclamation mark' || isLabel(theirs))) return;
    yield { message: `The source text ends with ${expected}, and this text does not.` };
  },
};
