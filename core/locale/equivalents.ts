const MOST_REMEMBERED = 2000;

/** Asking `Intl` is slow, and a file asks about the same few codes for each of its texts. */
function remembering(convert: (locale: Intl.Locale) => Intl.Locale): (code: string) => string {
  const known = new Map<string, string>();
  return (code) => {
    if (known.size > MOST_REMEMBERED) known.clear();
    try {
      if (!known.has(code)) known.set(code, convert(new Intl.Locale(code)).toString());
    } catch {
      known.set(code, code);
    }
    return known.get(code)!;
  };
}

/** With the script and the region that a code implies: `de-Latn-DE` for both `de` and `de-DE`. */
export const likelyLocale = remembering((locale) => locale.maximize());

/** The inverse of `likelyLocale`. */
export const shortLocale = remembering((locale) => locale.minimize());

/** The one of `codes` that means the same locale, as `de` does `de-DE`, and `zh-Hans` `zh-CN`. */
export function equivalentLocale(code: string, codes: readonly string[]): string | undefined {
  if (codes.includes(code)) return code;
  return codes.find((other) => likelyLocale(other) === likelyLocale(code));
}
