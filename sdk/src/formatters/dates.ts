import type { FormatterContext } from '../runtime/types.ts';
import { formatMoment, momentOf, wallClock, type DateValue, type Moment } from './moment.ts';
import { optionsOf } from './options.ts';

type Length = 'short' | 'medium' | 'long' | 'full';

interface Options {
  length?: Length;
  /** Where the time of a `datetime` has a length of its own. */
  timeLength?: Length;
  precision?: 'hour' | 'minute' | 'minuteOptional' | 'second' | 'subsecond';
  /** Of a `subsecond`. */
  digits?: 1 | 2 | 3;
  year?: 'auto' | 'full' | 'era';
  alignment?: 'auto' | 'column';
}

const MONTHS = { short: 'numeric', medium: 'short', long: 'long', full: 'long' } as const;

/** A locale's own patterns are best, but `Intl` cannot adjust them: that takes single fields. */
function needsFields({ precision, year = 'auto', alignment }: Options): boolean {
  return !!precision || year !== 'auto' || alignment === 'column';
}

function dateFields(options: Options): Intl.DateTimeFormatOptions {
  const { length = 'medium', year = 'auto', alignment } = options;
  const padded = alignment === 'column';
  return {
    weekday: length === 'full' ? 'long' : undefined,
    era: year === 'era' ? 'short' : undefined,
    year: length === 'short' && year === 'auto' ? '2-digit' : 'numeric',
    month: length === 'short' && padded ? '2-digit' : MONTHS[length],
    day: padded ? '2-digit' : 'numeric',
  };
}

function timeFields(options: Options, moment: Moment): Intl.DateTimeFormatOptions {
  const length = options.timeLength ?? options.length;
  const { precision = length === 'short' ? 'minute' : 'second', digits = 3, alignment } = options;
  const hourOnly =
    precision === 'hour' || (precision === 'minuteOptional' && !wallClock(moment).getUTCMinutes());
  return {
    hour: alignment === 'column' ? '2-digit' : 'numeric',
    minute: hourOnly ? undefined : '2-digit',
    second: precision.endsWith('second') ? '2-digit' : undefined,
    fractionalSecondDigits: precision === 'subsecond' ? digits : undefined,
  };
}

export function date(value: DateValue, context: FormatterContext): string {
  const options = optionsOf<Options>(context, ['length', 'year', 'alignment']);
  const { length: dateStyle = 'medium' } = options;
  const format = needsFields(options) ? dateFields(options) : { dateStyle };
  return formatMoment(momentOf(value, context), context.locales, format);
}

export function time(value: DateValue, context: FormatterContext): string {
  const options = optionsOf<Options>(context, ['length', 'precision', 'alignment', 'digits']);
  const moment = momentOf(value, context);
  const { length: timeStyle = 'medium' } = options;
  const format = needsFields(options) ? timeFields(options, moment) : { timeStyle };
  return formatMoment(moment, context.locales, format);
}

export function datetime(value: DateValue, context: FormatterContext): string {
  const options = optionsOf<Options>(context, [
    'length',
    'precision',
    'year',
    'alignment',
    'digits',
    'timeLength',
  ]);
  const moment = momentOf(value, context);
  const { length: dateStyle = 'medium', timeLength: timeStyle = dateStyle } = options;
  const format = needsFields(options)
    ? { ...dateFields(options), ...timeFields(options, moment) }
    : { dateStyle, timeStyle };
  return formatMoment(moment, context.locales, format);
}
