import {
  type MessageElement,
  type MessageSyntax,
  printMessage,
  TYPE,
} from '../../message/index.ts';
import {
  argument,
  argumentName,
  elementsOf,
  fromPrintf,
  ignoreLoss,
  joinLiterals,
  literal,
  type Lose,
  looksLikePrintf,
  type Signature,
  tagsAsText,
  textAsTags,
  toPrintf,
} from '../convert/index.ts';

/** What the app runs a string through after gettext has found it. */
export type Style = 'c' | 'python' | 'braces' | 'icu' | 'plain';

/** How the source text spells each `{…}`, by argument: `0:.2f`, `user.name`, or nothing at all. */
export type Fields = Record<string, string>;

const printfFlag =
  /^(c|c\+\+|objc|php|perl|awk|lua|tcl|javascript|java-printf|go|ruby|elisp|librep|gcc-internal)-format$/;
const braceFlag = /^(python-brace|perl-brace|csharp|java|rust)-format$/;
const braceField = /\{\{|\}\}|\{([\p{L}\d_.[\]]*)([!:][^{}]*)?\}/gu;

/** A flag decides. Without one, only what can hardly be anything else counts. */
export function styleOf(flags: string[], texts: string[]): Style | undefined {
  const some = (pattern: RegExp) => texts.some((text) => pattern.test(text));
  if (flags.includes('icu-format') || some(/\{\s*\w+\s*,\s*(plural|select|selectordinal)\s*,/))
    return 'icu';
  if (flags.includes('python-format')) return 'python';
  if (flags.some((flag) => printfFlag.test(flag))) return some(/%\(/) ? 'python' : 'c';
  if (flags.some((flag) => braceFlag.test(flag))) return 'braces';
  if (flags.some((flag) => /^no-.*-format$/.test(flag))) return 'plain';
  if (texts.some(looksLikePrintf)) return some(/%\(/) ? 'python' : 'c';
  return undefined;
}

export interface Spelling {
  style: Style;
  signature: Signature;
  fields: Fields;
  syntax: MessageSyntax;
}

/** Notes the spelling of each `{…}` in `fields`. */
export function readSentence(
  text: string,
  { style, signature, fields, syntax }: Spelling,
): MessageElement[] {
  if (style === 'icu') return elementsOf(text, syntax, ignoreLoss);
  if (style === 'c' || style === 'python') return fromPrintf(text, signature);

  const elements: MessageElement[] = [];
  let offset = 0;
  let next = 0;
  for (const { 0: whole, 1: field, index } of style === 'braces' ? text.matchAll(braceField) : []) {
    elements.push(literal(text.slice(offset, index)));
    offset = index + whole.length;
    const name = field === undefined ? undefined : argumentName(field || String(next++));
    elements.push(name ? argument(name) : literal(whole[0]!));
    if (name && whole !== `{${name}}`) fields[`{${name}`] = whole;
  }
  elements.push(literal(text.slice(offset)));
  return textAsTags(joinLiterals(elements), (name) => signature.tags?.includes(name) ?? false);
}

export function writeSentence(
  sentence: MessageElement[],
  { style, signature, fields, syntax }: Spelling,
  lose: Lose,
): string {
  if (style === 'icu') return printMessage(sentence, syntax);
  if (style === 'c' || style === 'python') return toPrintf(sentence, signature, style, lose);

  const elements = tagsAsText(sentence);
  const names = elements.filter(({ type }) => type !== TYPE.literal).map(({ value }) => value);
  const inOrder = names.every((name, index) => name === String(index));
  return elements
    .map(({ type, value }) => {
      if (type === TYPE.literal) return style === 'braces' ? value.replace(/[{}]/g, '$&$&') : value;
      if (type !== TYPE.argument) lose('argument-format', value);
      const field = fields[`{${value}`] ?? `{${value}}`;
      return inOrder ? field : field.replace(/^\{(?=[}:!])/, `{${value}`);
    })
    .join('');
}
