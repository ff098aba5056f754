import { createContext, use } from 'react';
import { findTerms, type Term } from '../../../core/glossary/index.ts';

/** The glossary's terms to highlight in the messages inside it, and their language. */
export const MarkedTerms = createContext<{ terms: Term[]; locale?: string }>({ terms: [] });

export function useMarkedTerms(text: string): { start: number; end: number; className: string }[] {
  const { terms, locale } = use(MarkedTerms);
  if (terms.length === 0) return [];
  return findTerms(text, terms, locale).map(({ start, end }) => ({
    start,
    end,
    className: 'term',
  }));
}
