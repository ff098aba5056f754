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
export type Style = 'c' | 'python' | 'icu' | 'plain' | keyof typeof fieldSyntaxes;

/** How the source text spells each field, by argument: `{0:.2f}`, `%{ name }`, `%L1`. */
export type Fields = Record<string, string>;

interface FieldSyntax {
  /** Its group names the field. A match without that group is a doubled character. */
  pattern: RegExp;
  nameOf(field: string): string;
  spell(name: string): string;
}

const fieldSyntaxes = {
  braces: {
    pattern: /\{\{|\}\}|\{([\p{L}\d_.[\]]*)([!:][^{}]*)?\}/gu,
    nameOf: argumentName,
    spell: (name) => `{${name}}`,
  },
  /** Elixir, Ruby and Vue. */
  percentBraces: {
    pattern: /%\{ ?([\p{L}\d_.]+) ?\}/gu,
    nameOf: argumentName,
    spell: (name) => `%{${name}}`,
  },
  /** Qt and KDE count from 1. */
  qt: {
    pattern: /%L?([1-9]\d?)/g,
    nameOf: (field) => String(Number(field) - 1),
    spell: (name) => `%${/^\d+$/.test(name) ? Number(name) + 1 : 1}`,
  },
} satisfies Record<string, FieldSyntax>;

const printfFlag =
  /^(c|objc|php|perl|awk|lua|tcl|javascript|java-printf|go|ruby|elisp|librep|gcc-internal)-format$/;
const braceFlag = /^(python-brace|perl-brace|c\+\+|csharp|java|rust)-format$/;
const qtFlag = /^(qt|kde|kde-kuit)-format$/;

/** A flag decides. Without one, only what can hardly be anything else counts. */
export function styleOf(flags: string[], texts: string[]): Style | undefined {
  const some = (pattern: RegExp) => texts.some((text) => text.search(pattern) !== -1);
  const flagged = (pattern: RegExp) => flags.some((flag) => pattern.test(flag));
  const hasPercentBraces = some(fieldSyntaxes.percentBraces.pattern);
  if (flags.includes('icu-format') || some(/\{\s*\w+\s*,\s*(plural|select|selectordinal)\s*,/))
    return 'icu';
  if (flags.includes('python-format')) return 'python';
  if (flags.includes('ruby-format') && hasPercentBraces) return 'percentBraces';
  if (flagged(printfFlag)) return some(/%\(/) ? 'python' : 'c';
  if (flagged(braceFlag)) return 'braces';
  if (flagged(qtFlag)) return 'qt';

  const denials = flags.flatMap((flag) => /^no-(.*-format)$/.exec(flag)?.[1] ?? []);
  if (denials.length === 0 && texts.some(looksLikePrintf)) return some(/%\(/) ? 'python' : 'c';
  if (hasPercentBraces) return 'percentBraces';
  if (!denials.some((flag) => braceFlag.test(flag)) && texts.some(looksLikeBraces)) return 'braces';
  return denials.length > 0 ? 'plain' : undefined;
}

/** Whether a text has fields such as `{name}` or `{count:L}`, and no brace beside them. */
function looksLikeBraces(text: string): boolean {
  const rest = text.replace(/\{(?:[A-Za-z_][\w.]*|\d*)(?:[!:][^{}\s]*)?\}/g, '');
  return rest !== text && !/[{}]/.test(rest);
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
  const fieldSyntax: FieldSyntax | undefined = style === 'plain' ? undefined : fieldSyntaxes[style];
  for (const { 0: whole, 1: field, index } of fieldSyntax
    ? text.matchAll(fieldSyntax.pattern)
    : []) {
    elements.push(literal(text.slice(offset, index)));
    offset = index + whole.length;
    const name = field === undefined ? undefined : fieldSyntax?.nameOf(field || String(next++));
    elements.push(name ? argument(name) : literal(whole[0]!));
    if (name && whole !== fieldSyntax?.spell(name)) fields[`{${name}`] = whole;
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

  const { spell } = fieldSyntaxes[style === 'plain' ? 'braces' : style];
  const elements = tagsAsText(sentence);
  const names = elements.filter(({ type }) => type !== TYPE.literal).map(({ value }) => value);
  const inOrder = names.every((name, index) => name === String(index));
  return elements
    .map(({ type, value }) => {
      if (type === TYPE.literal) return style === 'braces' ? value.replace(/[{}]/g, '$&$&') : value;
      if (type !== TYPE.argument) lose('argument-format', value);
      const field = fields[`{${value}`] ?? spell(value);
      return inOrder ? field : field.replace(/^\{(?=[}:!])/, `{${value}`);
    })
    .join('');
}
