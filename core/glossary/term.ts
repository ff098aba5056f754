import { fallbackChain } from '../locale/index.ts';

export interface Term {
  term: string;
  note: string;
  doNotTranslate: boolean;
  /** By locale code. A `|` separates translations that are equally right. */
  translations: Record<string, string>;
}

/** Lengths are in characters. */
export const glossaryLimits = { terms: 5000, term: 200, translation: 500, note: 2000 } as const;

/** What a text in the locale may say for the term. `de-CH` without a translation follows `de`. */
export function expectedForms(term: Term, locale: string): string[] {
  if (term.doNotTranslate) return [term.term];
  const locales = Object.keys(term.translations);
  const chain = fallbackChain(locale, { sourceLocale: 'und', locales });
  const nearest = [locale, ...chain].find((code) => locales.includes(code));
  const forms = nearest ? term.translations[nearest]!.split('|') : [];
  return forms.map((form) => form.trim()).filter(Boolean);
}
