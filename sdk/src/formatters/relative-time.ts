import type { FormatterContext } from '../runtime/types.ts';
import { cachedIntl } from './cached-intl.ts';
import { momentOf, wallClock, type DateValue, type Moment } from './moment.ts';
import { optionsOf } from './options.ts';

type Unit = Intl.RelativeTimeFormatUnitSingular;

interface Options {
  length?: 'long' | 'short' | 'narrow';
  /** With a unit, a number is an amount of it. */
  unit?: Unit;
  /** In `formatterConfig`: fixes the present, so that server and browser agree. */
  now?: Date | number;
}

const DAY = 86_400_000;

/** From days up it counts on the calendar, so that "yesterday" and "last month" are true. */
function distances(then: Moment, now: Moment): Record<Unit, number> {
  const elapsed = then.date.getTime() - now.date.getTime();
  const [to, from] = [wallClock(then), wallClock(now)];
  const steps = (count: (date: Date) => number): number =>
    Math.floor(count(to)) - Math.floor(count(from));
  const months = (date: Date): number => date.getUTCFullYear() * 12 + date.getUTCMonth();
  const day = steps((date) => date.getTime() / DAY);
  return {
    second: Math.trunc(elapsed / 1000),
    minute: Math.trunc(elapsed / 60_000),
    hour: Math.trunc(elapsed / 3_600_000),
    day,
    week: Math.trunc(day / 7),
    month: steps(months),
    quarter: steps((date) => months(date) / 3),
    year: steps((date) => date.getUTCFullYear()),
  };
}

function fittingUnit({ minute, hour, day, month }: Record<Unit, number>, isDay: boolean): Unit {
  if (!isDay && Math.abs(hour) < 24) return hour ? 'hour' : minute ? 'minute' : 'second';
  if (Math.abs(day) < 7) return 'day';
  if (Math.abs(day) < 31) return 'week';
  return Math.abs(month) < 12 ? 'month' : 'year';
}

/** How far a date is from now: "5 minutes ago", "yesterday", "in 2 months". */
export function relativeTime(value: DateValue, context: FormatterContext): string {
  const options = optionsOf<Options>(context, ['length', 'unit']);
  const words = cachedIntl(Intl.RelativeTimeFormat, [context.locale, ...context.locales], {
    style: options.length,
    numeric: 'auto',
  });
  if (options.unit && typeof value === 'number') return words.format(value, options.unit);

  const then = momentOf(value, context);
  const amounts = distances(then, momentOf(options.now ?? Date.now(), context));
  const unit = options.unit ?? fittingUnit(amounts, !!then.isDay);
  return words.format(amounts[unit], unit);
}
