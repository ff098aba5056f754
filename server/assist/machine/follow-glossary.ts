import { expectedForms, findTerms, type Term } from '../../../core/glossary/index.ts';
import { splitVerbatim } from '../../../core/message/index.ts';
import type { Languages } from './providers/provider.ts';

/** Like `splitVerbatim`, with the terms that must not be translated at the odd places too. */
export function splitKept(literal: string, terms: Term[], { source }: Languages): string[] {
  return splitVerbatim(literal).flatMap((piece, index) => {
    if (index % 2) return piece;
    const pieces: string[] = [];
    let position = 0;
    for (const { term, start, end } of findTerms(piece, terms, source)) {
      if (!term.doNotTranslate) continue;
      pieces.push(piece.slice(position, start), piece.slice(start, end));
      position = end;
    }
    return [...pieces, piece.slice(position)];
  });
}

/** Only advice, since a term must be inflected to fit its sentence. */
export function termAdvice(words: string, terms: Term[], { source, target }: Languages): string {
  const found = new Set(findTerms(words, terms, source).map(({ term }) => term));
  return [...found]
    .flatMap((term) => {
      const [translation] = expectedForms(term, target);
      return translation ? `Translate “${term.term}” as “${translation}”.` : [];
    })
    .join(' ');
}
