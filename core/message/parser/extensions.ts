import {
  TYPE,
  type FormatterArgument,
  type FormatterCall,
  type FormatterValue,
  type TagAttribute,
} from '../ast.ts';
import type { Scanner } from './scanner.ts';

const identifier = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const optionName = /[\p{L}_$][\p{L}\p{N}_$]*(?=\s*:)/uy;
const bareWord = /[\p{L}_$][\p{L}\p{N}_$-]*/uy;
const numeral = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\p{L}-])/uy;
const attributeName = /[A-Za-z_][\w:.-]*(?=\s*=)/y;

const keywords = new Map<string, FormatterValue>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

function readString(scanner: Scanner): string | undefined {
  const quote = scanner.peek();
  if (quote !== "'" && quote !== '"') return undefined;
  scanner.position++;
  return scanner.readUntilQuote(quote);
}

function readValue(scanner: Scanner): FormatterValue {
  const start = scanner.position;
  if (`'"`.includes(scanner.peek())) {
    const text = readString(scanner);
    if (text !== undefined) return text;
  } else {
    const digits = scanner.read(numeral);
    if (digits && Number.isFinite(Number(digits))) return Number(digits) || 0;
    const word = digits ? '' : scanner.read(bareWord);
    if (word) return keywords.has(word) ? (keywords.get(word) as FormatterValue) : word;
  }
  throw scanner.fault('invalid-pipe', start, 'a number or a text in quotes');
}

function readFormatterArguments(scanner: Scanner): FormatterArgument[] {
  const positional: FormatterValue[] = [];
  const named = new Map<string, FormatterValue>();
  scanner.skipSpace();
  while (!scanner.skip(')')) {
    const name = scanner.read(optionName);
    if (name) {
      scanner.read(/\s*:\s*/y);
      named.set(name, readValue(scanner));
    } else if (named.size === 0) {
      positional.push(readValue(scanner));
    } else {
      throw scanner.fault('invalid-pipe', scanner.position, 'another named option');
    }
    scanner.skipSpace();
    if (!scanner.skip(',') && scanner.peek() !== ')') {
      throw scanner.fault('invalid-pipe', scanner.position, 'a comma or )');
    }
    scanner.skipSpace();
  }
  return named.size > 0 ? [...positional, Object.fromEntries(named)] : positional;
}

/** Reads `| trim | truncate(10)`, up to the closing brace. */
export function readFormatters(scanner: Scanner): FormatterCall[] {
  const formatters: FormatterCall[] = [];
  while (scanner.skip('|')) {
    scanner.skipSpace();
    const start = scanner.position;
    const name = scanner.read(identifier);
    if (!name) throw scanner.fault('invalid-pipe', start, 'the name of a formatter');
    const call = scanner.located<FormatterCall>(start, { name, args: [] });
    scanner.skipSpace();
    if (scanner.skip('(')) {
      call.args = readFormatterArguments(scanner);
      scanner.located(start, call);
      scanner.skipSpace();
    }
    formatters.push(call);
  }
  if (scanner.peek() && scanner.peek() !== '}') {
    throw scanner.fault('invalid-pipe', scanner.position, '| or }');
  }
  return formatters;
}

function readAttributeValue(scanner: Scanner): TagAttribute['value'] | undefined {
  // People write an argument both as `href={url}` and as `href="{url}"`.
  const quote = scanner.read(/["'](?=\{\s*[^\s\p{Pattern_Syntax}]+\s*\})/uy);
  const start = scanner.position;
  if (scanner.skip('{')) {
    scanner.skipSpace();
    const value = scanner.readName();
    scanner.skipSpace();
    if (!value || !scanner.skip('}')) return undefined;
    const argument = scanner.located<TagAttribute['value']>(start, { type: TYPE.argument, value });
    return scanner.skip(quote) ? argument : undefined;
  }
  // An argument amid text would be shown as it is spelled, so it is refused.
  const value = readString(scanner);
  if (value === undefined || /\{\s*[\p{L}\p{N}_]+\s*[|,}]/u.test(value)) return undefined;
  return scanner.located<TagAttribute['value']>(start, { type: TYPE.literal, value });
}

/** Reads `href={url} target="_blank"`; finds none where no `name=` follows. */
export function readAttributes(scanner: Scanner): TagAttribute[] {
  const attributes = new Map<string, TagAttribute>();
  for (;;) {
    const start = scanner.position;
    const name = scanner.read(attributeName);
    if (!name) return [...attributes.values()];
    if (!scanner.options.extensions) throw scanner.fault('extensions-off', start, 'attribute');

    scanner.read(/\s*=\s*/y);
    const value = readAttributeValue(scanner);
    if (!value || attributes.has(name)) throw scanner.fault('invalid-attribute', start, name);
    attributes.set(name, { name, value });
    scanner.skipSpace();
  }
}
