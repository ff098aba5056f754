import type { FormatterContext } from '../runtime/types.ts';
import { cachedIntl } from './cached-intl.ts';
import { formatMoment, momentOf, wallClock, type DateValue } from './moment.ts';
import { optionsOf } from './options.ts';
import { quarterName } from './quarter-names.ts';

interface NameOptions {
  length?: 'long' | 'short' | 'narrow' | 'number';
  /** In `formatterConfig`: the app's own names, from Sunday, January or the first quarter. */
  names?: Partial<Record<'long' | 'short' | 'narrow', string[]>>;
}

/** A small whole number is the position itself; anything else is a date. */
function positionOf(
  value: DateValue,
  context: FormatterContext,
  [first, last]: [number, number],
  ofDate: (date: Date) => number,
): number {
  if (value instanceof Date || !/^-?\d{1,3}$/.test(`${value}`)) {
    return ofDate(wallClock(momentOf(value, context)));
  }
  const position = Number(value);
  if (position >= first && position <= last) return position;
  throw new RangeError(`${value} is not between ${first} and ${last}`);
}

function numeral(position: number, { locales }: FormatterContext): string {
  return cachedIntl(Intl.NumberFormat, locales, {}).format(position);
}

/** 2023 began on a Sunday, so its days and months stand for those of every year. */
function nameIn2023(
  monthIndex: number,
  day: number,
  { locales }: FormatterContext,
  options: Intl.DateTimeFormatOptions,
): string {
  const moment = { date: new Date(Date.UTC(2023, monthIndex, day)), timeZone: 'UTC' };
  return formatMoment(moment, locales, { calendar: 'gregory', ...options });
}

/** Of a date or a number. Both 0 and 7 are Sunday. */
export function weekday(value: DateValue, context: FormatterContext): string {
  const { length = 'long', names } = optionsOf<NameOptions>(context, ['length']);
  const day = positionOf(value, context, [0, 7], (date) => date.getUTCDay()) % 7;
  if (length === 'number') return numeral(day, context);
  return names?.[length]?.[day] ?? nameIn2023(0, day + 1, context, { weekday: length });
}

/** Of a date or a number from 1 to 12. */
export function month(value: DateValue, context: FormatterContext): string {
  const { length = 'long', names } = optionsOf<NameOptions>(context, ['length']);
  const position = positionOf(value, context, [1, 12], (date) => date.getUTCMonth() + 1);
  if (length === 'number') return numeral(position, context);
  return names?.[length]?.[position - 1] ?? nameIn2023(position - 1, 1, context, { month: length });
}

/** Of a date or a number from 1 to 4. */
export function quarter(value: DateValue, context: FormatterContext): string {
  const { length = 'long', names } = optionsOf<NameOptions>(context, ['length']);
  const position = positionOf(value, context, [1, 4], (date) =>
    Math.ceil((date.getUTCMonth() + 1) / 3),
  );
  if (length === 'number') return numeral(position, context);
  const own = names?.[length]?.[position - 1];
  if (own) return own;
  return length === 'narrow'
    ? numeral(position, context)
    : quarterName(position, length, context.locale);
}
