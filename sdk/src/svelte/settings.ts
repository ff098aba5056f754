import type { InitOptions } from './types.ts';

/** What `init` was given. All requests of a server share it. */
export const settings: Partial<InitOptions> = { loadingDelay: 200, ignoreTag: true };

function withParents(locale: string): string[] {
  const subtags = locale.split('-');
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
}

/** The dictionaries that serve a locale, in order: `de-AT`, `de`, then the fallback locale's. */
export function chainOf(locale: string): string[] {
  const { fallbackLocale } = settings;
  return [...new Set([locale, fallbackLocale].flatMap((each) => (each ? withParents(each) : [])))];
}
