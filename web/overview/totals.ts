import type { Locale } from '../api/projects.ts';

export interface Totals {
  keys: number;
  /** These three count the target locales' translations. */
  total: number;
  translated: number;
  untranslated: number;
  broken: number;
}

export function totalsOf(locales: Locale[], sourceLocale: string): Totals {
  const targets = locales.filter(({ code }) => code !== sourceLocale);
  const sum = (of: Locale[], field: keyof Locale['progress']) =>
    of.reduce((total, { progress }) => total + progress[field], 0);
  return {
    keys: locales[0]?.progress.total ?? 0,
    total: sum(targets, 'total'),
    translated: sum(targets, 'translated'),
    untranslated: sum(targets, 'untranslated'),
    broken: sum(locales, 'broken'),
  };
}
