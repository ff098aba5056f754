import type { ArgumentKind } from './argument-kinds.ts';

/** An option takes one of some words, or a value that a pattern describes. */
export type OptionValues = readonly string[] | { pattern: RegExp; described: string };

export interface BuiltInFormatter {
  /** The kind of value that it takes. */
  kind: ArgumentKind;
  /** In the order in which they are given without their names. */
  options: Record<string, OptionValues>;
}

const length = ['short', 'medium', 'long', 'full'];
const precision = ['hour', 'minute', 'minuteOptional', 'second', 'subsecond'];
const year = ['auto', 'full', 'era'];
const alignment = ['auto', 'column'];
const digits = ['1', '2', '3'];

const casing: BuiltInFormatter = { kind: 'text', options: {} };
const calendarName: BuiltInFormatter = {
  kind: 'any',
  options: { length: ['long', 'short', 'narrow', 'number'] },
};

/** The formatters of `localoom/formatters`. */
export const builtInFormatters: ReadonlyMap<string, BuiltInFormatter> = new Map(
  Object.entries<BuiltInFormatter>({
    upper: casing,
    lower: casing,
    capital: casing,
    title: casing,
    number: { kind: 'number', options: { grouping: ['auto', 'never', 'always', 'min2'] } },
    currency: {
      kind: 'number',
      options: {
        code: { pattern: /^[a-z]{3}$/i, described: 'a code such as EUR' },
        width: ['short', 'narrow'],
      },
    },
    date: { kind: 'date', options: { length, year, alignment } },
    time: { kind: 'date', options: { length, precision, alignment, digits } },
    datetime: {
      kind: 'date',
      options: { length, precision, year, alignment, digits, timeLength: length },
    },
    weekday: calendarName,
    month: calendarName,
    quarter: calendarName,
    relativeTime: {
      kind: 'any',
      options: {
        length: ['long', 'short', 'narrow'],
        unit: ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'],
      },
    },
    list: {
      kind: 'list',
      options: { type: ['and', 'or', 'unit'], length: ['wide', 'short', 'narrow'] },
    },
  }),
);

export const builtInFormatterKinds: ReadonlyMap<string, ArgumentKind> = new Map(
  [...builtInFormatters].map(([name, { kind }]) => [name, kind]),
);
