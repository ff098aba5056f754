import type { FormatterContext } from '../runtime/types.ts';
import { cachedIntl } from './cached-intl.ts';
import { optionsOf } from './options.ts';

const TYPES = { and: 'conjunction', or: 'disjunction', unit: 'unit' } as const;

interface ListOptions {
  type?: keyof typeof TYPES;
  length?: 'wide' | 'short' | 'narrow';
}

export function list(value: Iterable<unknown>, context: FormatterContext): string {
  const { type = 'and', length = 'wide' } = optionsOf<ListOptions>(context, ['type', 'length']);
  const items = typeof value === 'string' ? [value] : Array.from(value, String);
  // "And" is a word of the sentence, so the language comes before a stand-in for numbers.
  return cachedIntl(Intl.ListFormat, [context.locale, ...context.locales], {
    type: TYPES[type],
    style: length === 'wide' ? 'long' : length,
  }).format(items);
}
