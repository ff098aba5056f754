import { matchLocale } from '../runtime/match-locale.ts';

/** No browser sends more, and each one costs a comparison with every locale. */
const MOST_RANGES = 32;

const RANGE = /^\s*(\*|[a-z]{1,8}(?:[-_][a-z\d]{1,8})*)\s*(?:;\s*q\s*=\s*([\d.]+)\s*)?$/i;

/** Holds only the app's own locales, so it stays small. */
const languages = new Map<string, string | undefined>();

function languageOf(locale: string): string | undefined {
  return matchLocale(locale)?.split('-')[0];
}

function languageOfAvailable(locale: string): string | undefined {
  if (!languages.has(locale)) languages.set(locale, languageOf(locale));
  return languages.get(locale);
}

/** The app's own spelling of the locale that serves one: `de` for `de-AT`, never `zh` for `zh-TW`. */
export function nearestLocale(wanted: string, available: readonly string[]): string | undefined {
  if (available.includes(wanted)) return wanted;
  const language = languageOf(wanted);
  const related = available.filter((locale) => languageOfAvailable(locale) === language);
  const spellings = new Map(related.map((locale) => [matchLocale(locale), locale]));
  const tags = [...spellings.keys()].filter((tag) => tag !== undefined).sort();
  const nearest = matchLocale(wanted, tags);
  return nearest && spellings.get(nearest);
}

/** Undefined where the header accepts none of the locales. `*` takes the first that it may. */
export function acceptedLocale(header: string, available: readonly string[]): string | undefined {
  const ranges = header
    .split(',', MOST_RANGES)
    .map((item) => RANGE.exec(item))
    .filter((match) => match !== null)
    .map(([, range, quality = '1']) => ({ range: range!, quality: Number(quality) }))
    .filter(({ quality }) => quality >= 0)
    .sort((a, b) => b.quality - a.quality);

  // The most specific range that names a locale decides whether it is refused.
  const isRefused = (locale: string): boolean =>
    ranges
      .filter(({ range }) => covers(range, locale))
      .sort((a, b) => b.range.length - a.range.length)[0]?.quality === 0;
  const allowed = available.filter((locale) => !isRefused(locale));

  for (const { range, quality } of ranges) {
    if (quality === 0) break;
    const found =
      range === '*'
        ? allowed.find((locale) => !ranges.some((named) => covers(named.range, locale)))
        : nearestLocale(range, allowed);
    if (found) return found;
  }
  return undefined;
}

function covers(range: string, locale: string): boolean {
  const plain = (tag: string): string => `${tag}-`.toLowerCase().replaceAll('_', '-');
  return plain(locale).startsWith(plain(range));
}

/** The best of the available locales for an `Accept-Language` header. */
export function negotiateLocale(
  acceptLanguage: string | null | undefined,
  available: readonly string[],
  fallback: string,
): string {
  const fallbackFirst = available.includes(fallback) ? [fallback, ...available] : available;
  return acceptedLocale(acceptLanguage ?? '', fallbackFirst) ?? fallback;
}
