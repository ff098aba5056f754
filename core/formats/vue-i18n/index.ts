import { dialectFormat } from '../dialect/json-or-yaml.ts';
import type { Format } from '../format.ts';
import { parseText } from './parse.ts';
import { printText } from './print.ts';

export const vueI18n: Format = dialectFormat({
  name: 'vue-i18n',
  countNames: ['count', 'n'],
  parse: parseText,
  print: (name, elements, writing) => new Map([[name, printText(elements, writing)]]),
});
