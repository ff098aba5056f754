import { NAMED_FORMATS } from '../../../core/compile/named-formats.ts';
import type { FormatKind, FormatOptions } from '../../../core/wire/compiled-message.ts';
import { cachedIntl } from '../formatters/cached-intl.ts';
import { own } from '../runtime/records.ts';
import { localeToUse } from './messages.ts';
import { intlLocales } from './render.ts';
import { settings } from './settings.ts';

/** A `format` by name takes the place of the other options. */
export type FormatterOptions<Options> = Options & { format?: string; locale?: string };

function argumentsFor(
  kind: FormatKind,
  { locale, format, ...options }: FormatterOptions<FormatOptions>,
): [string[], FormatOptions] {
  const name = format || (kind !== 'number' && Object.keys(options).length === 0 && 'short');
  const chosen = name
    ? (own(settings.formats?.[kind], name) ?? own(NAMED_FORMATS[kind], name))
    : options;
  if (!chosen) throw new Error(`[localoom] There is no ${kind} format "${name}".`);
  return [intlLocales(localeToUse(locale)), { timeZone: settings.timeZone, ...chosen }];
}

export function getNumberFormatter(
  options: FormatterOptions<Intl.NumberFormatOptions> = {},
): Intl.NumberFormat {
  return cachedIntl(Intl.NumberFormat, ...argumentsFor('number', options));
}

export function getDateFormatter(
  options: FormatterOptions<Intl.DateTimeFormatOptions> = {},
): Intl.DateTimeFormat {
  return cachedIntl(Intl.DateTimeFormat, ...argumentsFor('date', options));
}

export function getTimeFormatter(
  options: FormatterOptions<Intl.DateTimeFormatOptions> = {},
): Intl.DateTimeFormat {
  return cachedIntl(Intl.DateTimeFormat, ...argumentsFor('time', options));
}
