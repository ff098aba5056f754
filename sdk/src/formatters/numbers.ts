import type { FormatterContext } from '../runtime/types.ts';
import { cachedIntl } from './cached-intl.ts';
import { optionsOf } from './options.ts';

interface NumberOptions {
  grouping?: 'auto' | 'never' | 'always' | 'min2';
}

export function number(value: number | bigint, context: FormatterContext): string {
  const { grouping = 'auto' } = optionsOf<NumberOptions>(context, ['grouping']);
  const useGrouping = grouping !== 'never' && grouping;
  return cachedIntl(Intl.NumberFormat, context.locales, { useGrouping }).format(value);
}

interface CurrencyOptions {
  code?: string;
  width?: 'short' | 'narrow';
}

export function currency(value: number | bigint, context: FormatterContext): string {
  const { code = 'USD', width } = optionsOf<CurrencyOptions>(context, ['code', 'width']);
  return cachedIntl(Intl.NumberFormat, context.locales, {
    style: 'currency',
    currency: code,
    currencyDisplay: width === 'narrow' ? 'narrowSymbol' : 'symbol',
  }).format(value);
}
