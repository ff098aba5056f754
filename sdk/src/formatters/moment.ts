import type { FormatterContext } from '../runtime/types.ts';
import { cachedIntl } from './cached-intl.ts';

/** A date, a timestamp in milliseconds, or an ISO 8601 text. */
export type DateValue = Date | number | string;

/** An instant, and the zone in which it is read. */
export interface Moment {
  date: Date;
  timeZone?: string;
  /** It has no time of day. */
  isDay?: boolean;
}

const DAY_WITHOUT_TIME = /^\d{4}-\d\d-\d\d$/;

export function momentOf(value: DateValue, { timeZone }: FormatterContext): Moment {
  const date = new Date(value ?? NaN);
  if (Number.isNaN(date.getTime())) throw new RangeError(`${value} is not a date`);
  // `2024-03-01` is that day everywhere.
  const isDay = typeof value === 'string' && DAY_WITHOUT_TIME.test(value);
  return { date, isDay, timeZone: isDay ? 'UTC' : timeZone };
}

export function formatMoment(
  { date, timeZone }: Moment,
  locales: string[],
  options: Intl.DateTimeFormatOptions,
): string {
  return cachedIntl(Intl.DateTimeFormat, locales, { timeZone, ...options }).format(date);
}

/** A date whose UTC fields are what calendar and clock show in the moment's zone. */
export function wallClock({ date, timeZone }: Moment): Date {
  const parts = cachedIntl(Intl.DateTimeFormat, ['en'], {
    timeZone,
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    hourCycle: 'h23',
  }).formatToParts(date);
  const field = (type: string): number => Number(parts.find((part) => part.type === type)?.value);
  return new Date(
    Date.UTC(field('year'), field('month') - 1, field('day'), field('hour'), field('minute')),
  );
}
