import type { Formatter } from '../runtime/types.ts';
import { month, quarter, weekday } from './calendar-names.ts';
import { capital, lower, title, upper } from './casing.ts';
import { date, datetime, time } from './dates.ts';
import { list } from './list.ts';
import { currency, number } from './numbers.ts';
import { relativeTime } from './relative-time.ts';

export { getDateFormat, getNumberFormat, getTimeFormat } from './intl-objects.ts';
export { capital, currency, date, datetime, list, lower, month, number };
export { quarter, relativeTime, time, title, upper, weekday };

/** For `createI18n({ formatters })`. An app that imports them singly ships only those. */
export const builtInFormatters = {
  upper,
  lower,
  capital,
  title,
  number,
  currency,
  date,
  time,
  datetime,
  weekday,
  month,
  quarter,
  relativeTime,
  list,
} satisfies Record<string, Formatter>;
