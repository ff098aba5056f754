import { fallbackChain } from '../../core/locale/index.ts';
import type { Locale, Project } from '../platform/index.ts';

type LocaleFallbacks = Pick<Locale, 'code' | 'fallbacks'>;

/** The fallbacks that were set by hand. Other locales derive theirs from their code. */
export function chosenFallbacks(locales: readonly LocaleFallbacks[]): Record<string, string[]> {
  return Object.fromEntries(
    locales
      .filter((locale) => locale.fallbacks.length > 0)
      .map((locale) => [locale.code, locale.fallbacks]),
  );
}

/** Each locale's fallback chain, from itself to the source locale. */
export function chainsOf(
  project: Pick<Project, 'sourceLocale'>,
  locales: readonly LocaleFallbacks[],
): Map<string, string[]> {
  const options = {
    locales: locales.map((locale) => locale.code),
    sourceLocale: project.sourceLocale,
    fallbacks: chosenFallbacks(locales),
  };
  return new Map(options.locales.map((code) => [code, fallbackChain(code, options)]));
}
