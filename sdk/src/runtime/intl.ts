import type { FormatOptions } from '../../../core/wire/compiled-message.ts';

export type Format = (value: unknown) => string;

type IntlConstructor = new (
  locales: string[],
  options: object,
) => { format(value: number): string } | Intl.PluralRules;

/** Enough for every locale of a busy server; beyond it the cache starts again. */
const MAX_FORMATS = 1000;

/** Counts repeat, and `Intl` takes ten times as long as the rest of a message. */
const MAX_REMEMBERED_COUNT = 2000;

let formats: Record<string, Format> = {};

/** A cached `Intl` object as a function. For `PluralRules` it gives the category. */
export function intlFormat(
  kind: 'NumberFormat' | 'DateTimeFormat' | 'PluralRules',
  locales: string[],
  options: FormatOptions & Intl.PluralRulesOptions,
): Format {
  const id = JSON.stringify([kind, locales, options]);
  if (formats[id]) return formats[id];
  if (Object.keys(formats).length > MAX_FORMATS) formats = {};

  const intl = new (Intl[kind] as IntlConstructor)(locales, options);
  const { scale } = options;
  const remembered: string[] = [];

  const compute = (value: number): string =>
    'select' in intl
      ? intl.select(value)
      : intl.format(
          scale ? value * (typeof value === 'bigint' ? (BigInt(scale) as never) : scale) : value,
        );

  // Not zero, which as an index is the same as -0.
  return (formats[id] = ((value: number) =>
    Number.isInteger(value) && value > 0 && value < MAX_REMEMBERED_COUNT
      ? (remembered[value] ??= compute(value))
      : compute(value)) as Format);
}
