/** The first subtags, once the likely script and region are filled in: `zh-TW` is `zh-Hant-TW`. */
const likely = (locale: string, subtags: number): string =>
  `${new Intl.Locale(locale).maximize()}`.split('-', subtags).join();

export const textDirection = (locale: string): 'ltr' | 'rtl' =>
  /Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg/.test(likely(locale, 2)) ? 'rtl' : 'ltr';

/**
 * The canonical tag for a spelling such as `pt_BR`. Given sorted locales, it is the nearest of them
 * in the same language and script. Undefined when there is none, or the text is no locale at all.
 */
export function matchLocale(wanted: string, locales?: string[]): string | undefined {
  try {
    const tag = `${new Intl.Locale(wanted.replace(/_/g, '-'))}`;
    const nearest = (subtags: number): string | undefined =>
      locales!.find((locale) => likely(locale, subtags) === likely(tag, subtags));
    return (locales?.includes(tag) ?? true) ? tag : (nearest(3) ?? nearest(2));
  } catch {
    // Not a locale at all.
  }
}
