import type { FormatKind, FormatOptions } from '../wire/compiled-message.ts';

const MINUTES = { hour: 'numeric', minute: 'numeric' } as const;
const SECONDS = { ...MINUTES, second: 'numeric' } as const;

/** Those of `intl-messageformat`, and the number formats that `svelte-i18n` adds. */
export const NAMED_FORMATS: Record<FormatKind, Record<string, FormatOptions>> = {
  number: {
    integer: { maximumFractionDigits: 0 },
    currency: { style: 'currency' },
    percent: { style: 'percent' },
    scientific: { notation: 'scientific' },
    engineering: { notation: 'engineering' },
    compactLong: { notation: 'compact', compactDisplay: 'long' },
    compactShort: { notation: 'compact', compactDisplay: 'short' },
  },
  date: {
    short: { month: 'numeric', day: 'numeric', year: '2-digit' },
    medium: { month: 'short', day: 'numeric', year: 'numeric' },
    long: { month: 'long', day: 'numeric', year: 'numeric' },
    full: { weekday: 'long', month: 'long', day: 'numeric', year: 'numeric' },
  },
  time: {
    short: MINUTES,
    medium: SECONDS,
    long: { ...SECONDS, timeZoneName: 'short' },
    full: { ...SECONDS, timeZoneName: 'short' },
  },
};
