// i18next's formats are Intl's options, spelled `number(minimumFractionDigits: 2; style: percent)`.
import { compileFormat } from '../../compile/compile-format.ts';
import { type FormatterCall, PIPE, TYPE } from '../../message/index.ts';
import {
  argument,
  elementsOf,
  ignoreLoss,
  type Lose,
  type ValueElement,
} from '../convert/index.ts';
import { callsIn, namedOptionsOf, spellCall, type WrittenCall } from '../dialect/calls.ts';
import type { Reading } from '../dialect/dialect.ts';

type Options = Map<string, string>;

/** The part of a skeleton for each option and value. */
const numberTokens = new Map(
  Object.entries({
    'style:decimal': '',
    'style:currency': '',
    'style:unit': '',
    'style:percent': 'percent',
    'useGrouping:false': 'group-off',
    'useGrouping:true': '',
    'notation:compact': 'compact-short',
    'notation:scientific': 'scientific',
    'notation:engineering': 'engineering',
    'compactDisplay:short': '',
    'compactDisplay:long': 'compact-long',
    'signDisplay:always': 'sign-always',
    'signDisplay:never': 'sign-never',
    'signDisplay:exceptZero': 'sign-except-zero',
    'currencyDisplay:code': 'unit-width-iso-code',
    'currencyDisplay:name': 'unit-width-full-name',
    'currencyDisplay:narrowSymbol': 'unit-width-narrow',
    'unitDisplay:short': 'unit-width-short',
    'unitDisplay:long': 'unit-width-full-name',
    'unitDisplay:narrow': 'unit-width-narrow',
  }),
);
const dateLetters = new Map(
  Object.entries({
    era: 'G',
    weekday: 'E',
    year: 'y',
    month: 'M',
    day: 'd',
    hour: 'j',
    minute: 'm',
    second: 's',
    timeZoneName: 'z',
  }),
);
const fieldWidths = ['numeric', '2-digit', 'short', 'long', 'narrow'];
const listTypes = new Map(Object.entries({ conjunction: 'and', disjunction: 'or', unit: 'unit' }));

/** The element for `{{name, format}}`. One that cannot be had gives a plain argument. */
export function formatted(name: string, format: string, reading: Reading): ValueElement {
  const calls = callsIn(format);
  const icu = calls?.length === 1 ? icuFormatOf(calls[0]!) : undefined;
  const [element] = icu ? elementsOf(`{${name}, ${icu}}`, {}, ignoreLoss) : [];
  if (element && element.type !== TYPE.literal) return element as ValueElement;

  const formatters = calls?.map(formatterOf);
  const canPipe = formatters?.every((formatter) => formatter !== undefined);
  if (canPipe && reading.context.syntax.extensions) {
    return { type: PIPE, value: name, formatters: formatters as FormatterCall[] };
  }
  const advice = canPipe ? ' With the project\'s "extensions" it becomes a formatter pipe.' : '';
  const message = `ICU has no format "${format.slice(0, 80)}", so {${name}} is imported without it. The file keeps it.${advice}`;
  reading.warn('argument-format', message);
  return argument(name);
}

function icuFormatOf({ name, word, options }: WrittenCall): string | undefined {
  const kind = name.toLowerCase();
  if (kind === 'datetime') return options.size === 0 ? 'date' : dateFormatOf(options);
  if (kind === 'currency' && word) return numberFormatOf(new Map([['currency', word]]));
  if (kind === 'currency') return options.has('currency') ? numberFormatOf(options) : undefined;
  return kind === 'number' ? numberFormatOf(options) : undefined;
}

function numberFormatOf(options: Options): string | undefined {
  const tokens: (string | undefined)[] = [];
  for (const [option, value] of options) {
    if (option === 'currency' || option === 'unit') tokens.push(`${option}/${value}`);
    else if (!option.endsWith('FractionDigits'))
      tokens.push(numberTokens.get(`${option}:${value}`));
  }
  const [least, most] = ['minimum', 'maximum'].map((end) => options.get(`${end}FractionDigits`));
  if (least ?? most) {
    const usual = options.has('currency')
      ? [2, 2]
      : options.get('style') === 'percent'
        ? [0, 0]
        : [0, 3];
    const minimum = Number(least ?? Math.min(usual[0]!, Number(most)));
    const maximum = Number(most ?? Math.max(usual[1]!, minimum));
    if (!(minimum >= 0 && minimum <= maximum && maximum <= 20)) return undefined;
    const digits = '0'.repeat(minimum) + '#'.repeat(maximum - minimum);
    tokens.push(digits ? `.${digits}` : 'precision-integer');
  }
  if (tokens.includes(undefined)) return undefined;
  const isOutdone = (token?: string) =>
    token === 'compact-short' && tokens.includes('compact-long');
  const skeleton = tokens.filter((token) => token && !isOutdone(token)).join(' ');
  return skeleton ? `number, ::${skeleton}` : 'number';
}

function dateFormatOf(options: Options): string | undefined {
  let skeleton = '';
  for (const [option, value] of options) {
    const letter = dateLetters.get(option);
    if (!letter || !fieldWidths.includes(value)) return undefined;
    const width = fieldWidths.indexOf(value) + 1;
    skeleton += letter.repeat(letter !== 'M' && value === 'short' ? 1 : width);
  }
  return `date, ::${skeleton}`;
}

function formatterOf({ name, word, options }: WrittenCall): FormatterCall | undefined {
  const kind = name.toLowerCase();
  if (kind === 'list') {
    const type = listTypes.get(options.get('type') ?? 'conjunction');
    const length = options.get('style') ?? 'long';
    return type ? { name: kind, args: length === 'long' ? [type] : [type, { length }] } : undefined;
  }
  if (kind === 'datetime' && options.size === 1 && options.has('dateStyle')) {
    return { name: 'date', args: [options.get('dateStyle')!] };
  }
  if (['number', 'currency', 'datetime', 'relativetime'].includes(kind)) return undefined;
  const named = options.size > 0 ? [Object.fromEntries(options)] : [];
  return { name, args: word ? [word] : named };
}

/** What follows the comma in `{{name, format}}`. */
export function formatOf(element: ValueElement, lose: Lose): string | undefined {
  if (element.type === TYPE.argument) return undefined;
  if (element.type === PIPE) {
    return element.formatters.map((call) => pipeFormatOf(call, element.value, lose)).join(', ');
  }
  const [, kind, intl = {}, style] = compileFormat(element);
  const { scale, ...options } = intl as Record<string, unknown>;
  const isUnknown = style !== undefined && Object.keys(options).length === 0;
  const lacksCurrency = options.style === 'currency' && !options.currency;
  if (scale !== undefined || isUnknown || lacksCurrency) lose('argument-format', element.value);
  if (lacksCurrency) return 'currency';
  if (options.style === 'currency' && Object.keys(options).length === 2) {
    return `currency(${String(options.currency)})`;
  }
  return spellCall(kind === 'number' ? kind : 'datetime', Object.entries(options));
}

function pipeFormatOf(call: FormatterCall, argumentName: string, lose: Lose): string {
  const [first] = call.args;
  const named = namedOptionsOf(call);
  if (call.name === 'list') {
    const type = [...listTypes].find(([, word]) => word === first)?.[0];
    const style = named.length === 'wide' ? undefined : named.length;
    return spellCall('list', Object.entries({ type, style }));
  }
  if (call.name === 'date' && Object.keys(named).length === 0) {
    return spellCall('datetime', [['dateStyle', first ?? 'medium']]);
  }
  if (call.name === 'currency' && call.args.length < 2) {
    return `currency(${typeof first === 'string' ? first : 'USD'})`;
  }
  lose(
    'unsupported',
    `The app has to give i18next the format "${call.name}" for {${argumentName}}.`,
  );
  if (call.args.some((value) => typeof value !== 'object')) lose('argument-format', argumentName);
  return spellCall(call.name, Object.entries(named));
}
