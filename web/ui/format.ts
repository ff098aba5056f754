import { i18n, t } from '../i18n/index.ts';

const language = i18n.locale;
const numbers = new Intl.NumberFormat(language);
const languages = new Intl.DisplayNames(language, {
  type: 'language',
  languageDisplay: 'standard',
});
const relativeTimes = new Intl.RelativeTimeFormat(language, { numeric: 'auto' });
// The browser's region, such as en-GB, decides the order of a date and the clock.
const regional = globalThis.navigator?.languages.find((code) => code.split('-')[0] === language);
const dates = new Intl.DateTimeFormat(regional ?? language, { dateStyle: 'medium' });
const moments = new Intl.DateTimeFormat(regional ?? language, {
  dateStyle: 'medium',
  timeStyle: 'medium',
});

export function formatNumber(value: number): string {
  return numbers.format(value);
}

export function localeName(code: string): string {
  if (code === 'qps-Latn') return t('Pseudo: lengthened');
  if (code === 'qps-Arab') return t('Pseudo: right to left');
  try {
    return languages.of(code) ?? code;
  } catch {
    return code;
  }
}

export function byLocaleName(a: { code: string }, b: { code: string }): number {
  return localeName(a.code).localeCompare(localeName(b.code), language);
}

export function formatWhen(timestamp: string): string {
  const date = new Date(timestamp);
  const minutes = Math.round((date.getTime() - Date.now()) / 60_000);
  if (minutes === 0) return t('just now');
  if (Math.abs(minutes) < 60) return relativeTimes.format(minutes, 'minute');
  if (Math.abs(minutes) < 24 * 60) return relativeTimes.format(Math.round(minutes / 60), 'hour');
  return dates.format(date);
}

export function formatMoment(timestamp: string): string {
  return moments.format(new Date(timestamp));
}
