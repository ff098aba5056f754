import { NAMED_FORMATS } from '../../../core/compile/named-formats.ts';
import type { FormatKind, FormatOptions } from '../../../core/wire/compiled-message.ts';
import type { I18n } from '../runtime/types.ts';
import { cachedIntl } from './cached-intl.ts';

function localesOf({ locale, store }: I18n): string[] {
  return [locale, store.sourceLocale, 'en'];
}

function optionsFor(
  { options }: I18n,
  kind: FormatKind,
  format?: string | FormatOptions,
): FormatOptions {
  const { timeZone, formats } = options;
  return typeof format === 'string'
    ? { timeZone, ...NAMED_FORMATS[kind][format], ...formats?.[kind]?.[format] }
    : { timeZone, ...format };
}

/** The cached `Intl` object for the instance's locale, by a format's name or by options. */
export function getNumberFormat(
  i18n: I18n,
  format?: string | Intl.NumberFormatOptions,
): Intl.NumberFormat {
  return cachedIntl(Intl.NumberFormat, localesOf(i18n), optionsFor(i18n, 'number', format));
}

/** Like `getNumberFormat`, in the instance's time zone. */
export function getDateFormat(
  i18n: I18n,
  format?: string | Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return cachedIntl(Intl.DateTimeFormat, localesOf(i18n), optionsFor(i18n, 'date', format));
}

/** Like `getDateFormat`, with the names of time formats. */
export function getTimeFormat(
  i18n: I18n,
  format: string | Intl.DateTimeFormatOptions = 'medium',
): Intl.DateTimeFormat {
  return cachedIntl(Intl.DateTimeFormat, localesOf(i18n), optionsFor(i18n, 'time', format));
}
