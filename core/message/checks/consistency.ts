import { expectedForms, findTerms, usesTerm } from '../../glossary/index.ts';
import { hasUnspacedScript, languageOf, splitWords } from '../../locale/index.ts';
import { readMessage } from '../parser/read-message.ts';
import { listWords, shorten } from '../problem.ts';
import { wordingOf } from '../wording.ts';
import type { Check } from './check.ts';

/** Fewer words are often a name or a loan word, or mean one thing here and another there. */
const FEWEST_WORDS = 3;

/** Leaves out addresses, paths and code, which stay as they are. */
function wordsIn(wording: string): string[] {
  const prose = wording.split(/\s/).filter((part) => !/\w[./@_]\w/.test(part));
  return splitWords(prose.join(' ')).filter((word) => /^\p{L}/u.test(word));
}

/** The parts of a date pattern, such as `MMM d, HH:mm` or `%b %d`. */
const dateField = /^(\p{L}|([yMdEhHmsSaz])\2+)$/iu;

/** Languages that share whole sentences with another. */
const kin: Record<string, string> = { sco: 'en', pcm: 'en', nb: 'no', nn: 'no', bs: 'hr' };
const kinOf = (locale: string): string => kin[languageOf(locale)] ?? languageOf(locale);

export const sameAsSource: Check = {
  code: 'same-as-source',
  severity: 'warning',
  *find({ text, ast, locale, source, settings, context }) {
    if (source()?.text !== text) return;
    if (kinOf(locale) === kinOf(settings.sourceLocale ?? 'en')) return;
    const names = new Set(
      context?.terms.flatMap(({ term, doNotTranslate }) => (doNotTranslate ? wordsIn(term) : [])),
    );
    const words = wordsIn(wordingOf(ast)).filter((word) => !names.has(word));
    if (words.every((word) => dateField.test(word) && !hasUnspacedScript(word))) return;
    // Capitals throughout are the mark of a product's name.
    if (words.length < FEWEST_WORDS || words.every((word) => /^\p{Lu}/u.test(word))) return;
    yield { message: 'The text is the same as the source text.' };
  },
};

export const inconsistentTranslation: Check = {
  code: 'inconsistent-translation',
  severity: 'warning',
  // One English text is often a title here and a button there, or about different things.
  offByDefault: true,
  *find({ ast, source, settings, context }) {
    if (!context?.twins.length) return;
    if (wordsIn(wordingOf(source()?.ast ?? [])).length < FEWEST_WORDS) return;
    const gist = (wording: string) => wordsIn(wording.normalize().toLowerCase()).join(' ');
    const ours = gist(wordingOf(ast));

    for (const { name, text } of context.twins) {
      const wording = wordingOf(readMessage(text, settings).ast ?? [], { blank: () => '…' });
      if (gist(wording) === ours) continue;
      yield {
        message: `The key ${shorten(name)} has the same source text, translated as “${shorten(wording)}”.`,
      };
      return;
    }
  },
};

export const missingTerm: Check = {
  code: 'missing-term',
  severity: 'warning',
  *find({ ast, locale, source, settings, context }) {
    const original = context?.terms.length ? source() : undefined;
    if (!context || !original || ast.length === 0) return;
    const wording = wordingOf(ast, { between: '\n' });
    const found = findTerms(
      wordingOf(original.ast, { between: '\n' }),
      context.terms,
      settings.sourceLocale,
    );

    for (const term of new Set(found.map((occurrence) => occurrence.term))) {
      const forms = expectedForms(term, locale);
      if (forms.length === 0 || forms.some((form) => usesTerm(wording, form))) continue;
      const choices = listWords(
        forms.map((form) => `“${form}”`),
        'or',
      );
      yield {
        message: term.doNotTranslate
          ? `The glossary says not to translate “${shorten(term.term)}”.`
          : `The glossary translates “${shorten(term.term)}” as ${choices}.`,
      };
    }
  },
};
