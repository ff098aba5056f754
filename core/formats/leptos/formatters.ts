import {
  type FormatterArgument,
  type FormatterCall,
  type FormatterValue,
  PIPE,
  TYPE,
} from '../../message/index.ts';
import { argument, type Lose, type ValueElement } from '../convert/index.ts';
import {
  callsIn,
  namedOptionsOf,
  spellCall,
  typedValue,
  type WrittenCall,
} from '../dialect/calls.ts';
import type { Reading } from '../dialect/dialect.ts';

/** For each built-in formatter, the option that is a pipe's first argument. */
const firstOptions = new Map([
  ['number', 'grouping_strategy'],
  ['currency', 'currency_code'],
  ['date', 'length'],
  ['time', 'length'],
  ['datetime', 'length'],
  ['list', 'list_type'],
]);
/** Words of leptos_i18n, and ours. */
const optionNames: [string, string][] = [
  ['time_precision', 'precision'],
  ['time_length', 'timeLength'],
  ['year_style', 'year'],
  ['list_length', 'length'],
];
const optionValues: [string, string][] = [
  ['minute_optional', 'minuteOptional'],
  ['with_era', 'era'],
];
const ours = (words: [string, string][], word: string) =>
  words.find(([theirs]) => theirs === word)?.[1] ?? word;
const theirs = (words: [string, string][], word: string) =>
  words.find(([, own]) => own === word)?.[0] ?? word;

/** The element for `{{ name, format }}`. */
export function formatted(name: string, format: string, reading: Reading): ValueElement {
  if (format === 'number') return { type: TYPE.number, value: name, style: null };
  const calls = callsIn(format);
  if (calls) return { type: PIPE, value: name, formatters: calls.map(formatterOf) };
  reading.warn('argument-format', `The formatter of {${name}} cannot be read, so it is left out.`);
  return argument(name);
}

function formatterOf({ name, word, options }: WrittenCall): FormatterCall {
  const firstOption = firstOptions.get(name);
  const named = new Map<string, FormatterValue>();
  let first: FormatterValue | undefined = word ? typedValue(word) : undefined;
  for (const [option, value] of options) {
    const digits = /^subsecond_s(\d)$/.exec(value)?.[1];
    if (!firstOption) named.set(option, typedValue(value));
    else if (
      [firstOption, 'date_length', `${name}_length`].includes(option) &&
      option !== 'list_length'
    )
      first = value;
    else if (digits) named.set('precision', 'subsecond').set('digits', Math.min(Number(digits), 3));
    else named.set(ours(optionNames, option), ours(optionValues, value));
  }
  if (name === 'list') first ??= 'unit';
  const args: FormatterArgument[] = first === undefined ? [] : [first];
  return { name, args: named.size > 0 ? [...args, Object.fromEntries(named)] : args };
}

/** What follows the comma in `{{ name, format }}`. */
export function formatOf(element: ValueElement, lose: Lose): string | undefined {
  if (element.type === TYPE.argument) return undefined;
  const loseFormat = () => lose('argument-format', element.value);
  if (element.type === PIPE) {
    if (element.formatters.length > 1) loseFormat();
    return spellFormatter(element.formatters[0]!, loseFormat);
  }
  if (element.type === TYPE.number) {
    const { style } = element;
    const options = typeof style === 'object' ? style?.parsedOptions : undefined;
    if (style && (!options?.currency || Object.keys(options).length > 2)) loseFormat();
    return options?.currency
      ? spellCall('currency', [['currency_code', options.currency]])
      : 'number';
  }
  const { style } = element;
  const length = ['short', 'medium', 'long'].find((word) => word === style);
  if (style && !length) loseFormat();
  return spellCall(TYPE[element.type], [['length', length]]);
}

function spellFormatter(call: FormatterCall, loseFormat: () => void): string {
  const firstOption = firstOptions.get(call.name);
  const positional = call.args.filter((value) => typeof value !== 'object');
  if (positional.length > (firstOption ? 1 : 0)) loseFormat();
  if (!firstOption) return spellCall(call.name, Object.entries(namedOptionsOf(call)));

  const { digits = 3, ...named } = namedOptionsOf(call);
  const first = positional[0] ?? (call.name === 'list' ? 'and' : undefined);
  const options = Object.entries(named).map(([option, value]): [string, string] => [
    option === 'length' && call.name !== 'list' ? option : theirs(optionNames, option),
    value === 'subsecond' ? `subsecond_s${digits}` : theirs(optionValues, String(value)),
  ]);
  return spellCall(call.name, [[firstOption, first], ...options]);
}
