import { dialectFormat } from '../dialect/json-or-yaml.ts';
import type { Format } from '../format.ts';
import { groupKeys, printKeys } from './keys.ts';
import { parseText } from './text.ts';

export const i18next: Format = dialectFormat({
  name: 'i18next',
  countNames: ['count'],
  group: groupKeys,
  parse: parseText,
  print: printKeys,
});
