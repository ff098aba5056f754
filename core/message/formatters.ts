import type { ArgumentKind } from './argument-kinds.ts';

/** The formatters of `localoom/formatters`, with the kind of value that each takes. */
export const builtInFormatterKinds: ReadonlyMap<string, ArgumentKind> = new Map([
  ['upper', 'text'],
  ['lower', 'text'],
  ['capital', 'text'],
  ['title', 'text'],
  ['number', 'number'],
  ['currency', 'number'],
  ['date', 'date'],
  ['time', 'date'],
  ['datetime', 'date'],
  ['weekday', 'any'],
  ['month', 'any'],
  ['quarter', 'any'],
  ['relativeTime', 'any'],
  ['list', 'list'],
]);
