import type { YamlScalar } from './tree.ts';

const words = /^(?:y|n|yes|no|on|off|true|false|null|~|=|<<)$/i;
/** Numbers in any base, with Ruby's commas, and dates and times. */
const numbers =
  /^[-+]?(?:\.(?:inf|nan)|0[xob][\da-f_,]+|[\d.][\d_,.:]*(?:e[-+]?\d+)?|\d{4}-\d\d?-\d\d?(?:[t\s].*)?)$/i;
const indicators = /^[\s\-?:,[\]{}#&*!|>'"%@`]|^\.\.\.|:\s|\s#|[\s:]$|^$/;
// eslint-disable-next-line no-control-regex
const unprintable = /[\0-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/;

/** Whether a reader of YAML 1.1, such as Ruby's, takes this without quotes for something else. */
export function isRetyped(text: string): boolean {
  return words.test(text) || numbers.test(text);
}

/** On one line, with quotes where they are needed or `style` has them. */
export function printScalar(text: string, style?: YamlScalar['style'], inFlow = false): string {
  if (style === 'QUOTE_DOUBLE' || unprintable.test(text)) return doubleQuoted(text);
  const needsQuotes =
    indicators.test(text) || isRetyped(text) || (inFlow && /[,:?[\]{}]/.test(text));
  if (style === 'QUOTE_SINGLE' || (needsQuotes && isRetyped(text))) {
    return `'${text.replaceAll("'", "''")}'`;
  }
  return needsQuotes ? doubleQuoted(text) : text;
}

function doubleQuoted(text: string): string {
  return JSON.stringify(text).replace(new RegExp(unprintable, 'g'), (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

export const isInteger = (text: string): boolean => /^(?:0|-?[1-9]\d*)$/.test(text);

/** A new text in the style of the old one. */
export function reprintScalar(
  old: YamlScalar,
  text: string,
  file: string,
  lineEnd: string,
): string {
  const source = file.slice(old.start, old.end);
  if (old.style === 'PLAIN' && isInteger(source) && isInteger(text)) return text;
  if (old.style !== 'BLOCK_LITERAL' && old.style !== 'BLOCK_FOLDED') {
    return printScalar(text, old.style, old.inFlow);
  }
  const [, comment = '', indent] = /^[|>][-+]?([ \t]+#[^\r\n]*)?[\r\n]+( +)\S/.exec(source) ?? [];
  const lines = text.replace(/\n$/, '').split('\n');
  const fitsBlock = indent && old.end < file.length && !/^\s|\s\n$|\s(?<!\n)$|^$/.test(text);
  if (!fitsBlock || lines.some((line) => unprintable.test(line)))
    return printScalar(text) + comment;

  const header = (lines.length === 1 ? source[0] : '|') + (text.endsWith('\n') ? '' : '-');
  return [header + comment, ...lines.map((line) => line && indent + line)].join(lineEnd);
}
