const RIGHT_TO_LEFT = /-(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg)/;

/** With its likely script and region: `zh-TW` is `zh-Hant-TW`. */
function inFull(locale: string): string {
  return `${new Intl.Locale(locale).maximize()}`;
}

export function textDirection(locale: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.test(inFull(locale)) ? 'rtl' : 'ltr';
}

/**
 * The canonical tag for `pt_BR` or `de_DE.UTF-8`. Given locales, it is the nearest of them in the
 * same language and script. Undefined when there is none, or the text is no locale at all.
 */
export function matchLocale(wanted: string, locales?: string[]): string | undefined {
  try {
    const tag = new Intl.Locale(wanted.replace(/_/g, '-').split('.')[0]!).baseName;
    if (!locales || locales.includes(tag)) return tag;

    // Sorted, so that `de` comes before `de-CH`.
    const nearest = (subtags: number): string | undefined =>
      [...locales].sort().find((locale) => start(locale, subtags) === start(tag, subtags));
    return nearest(3) ?? nearest(2);
  } catch {
    return undefined;
  }
}

function start(locale: string, subtags: number): string {
  return inFull(locale).split('-', subtags).join();
}
