import type { FormatterContext } from '../runtime/types.ts';
import { cachedIntl } from './cached-intl.ts';

// Casing follows the language, and not `locales`, which may begin with a stand-in for numbers.

export function upper(value: unknown, { locale }: FormatterContext): string {
  return `${value ?? ''}`.toLocaleUpperCase(locale);
}

export function lower(value: unknown, { locale }: FormatterContext): string {
  return `${value ?? ''}`.toLocaleLowerCase(locale);
}

/** Capitalises the first letter, and leaves the rest as it is. */
export function capital(value: unknown, { locale }: FormatterContext): string {
  const start = /^nl\b/.test(locale) ? /ij|[\p{L}\p{N}]/u : /[\p{L}\p{N}]/u;
  return `${value ?? ''}`.replace(start, (letter) => {
    // Greek drops its accents only in text that is all capitals, and Georgian has no initials.
    if (/\p{Script=Greek}/u.test(letter)) return letter.toUpperCase();
    return /\p{Script=Georgian}/u.test(letter) ? letter : letter.toLocaleUpperCase(locale);
  });
}

/** Capitalises each word. */
export function title(value: unknown, context: FormatterContext): string {
  const words = cachedIntl(Intl.Segmenter, [context.locale, 'en'], { granularity: 'word' });
  return [...words.segment(`${value ?? ''}`)]
    .map(({ segment }) => capital(segment, context))
    .join('');
}
