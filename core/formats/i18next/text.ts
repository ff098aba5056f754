import type { MessageElement } from '../../message/index.ts';
import { argument, literal } from '../convert/index.ts';
import type { Reading, Writing } from '../dialect/dialect.ts';
import { splitAt } from '../dialect/elements.ts';
import { followNesting, nestingPattern } from '../dialect/nesting.ts';
import { formatOf, formatted } from './formats.ts';

const syntax = new RegExp(`${nestingPattern.source}|\\{\\{([^{}\\n]+)\\}\\}`, 'g');

export function parseText(text: string, reading: Reading): MessageElement[] {
  const parse = (piece: string): MessageElement[] =>
    splitAt(piece, syntax, ([spelling, , inside]) =>
      inside === undefined
        ? followNesting(spelling, reading, parse)
        : [placeholder(spelling, inside, reading)],
    );
  return reading.withTags(parse(text));
}

function placeholder(spelling: string, inside: string, reading: Reading): MessageElement {
  // The hyphen only turns off the escaping of HTML.
  const [path = '', ...formats] = inside.replace(/^-/, '').split(',');
  if (!path.trim()) return literal(spelling);
  const name = reading.nameOf(path.trim());
  const format = formats.join(',').trim();
  const element = format ? formatted(name, format, reading) : argument(name);
  return reading.spelled(element, spelling, spelling === `{{${name}}}`);
}

export function spellText(sentence: MessageElement[], { spell, lose }: Writing): string {
  return spell(sentence, {
    text(value, isLast) {
      if (/\{\{[^{}]+\}\}/.test(value) || (!isLast && /\{\{|\{$/.test(value))) {
        lose('unsupported', 'i18next cannot escape braces, so it takes these for a placeholder.');
      }
      return value;
    },
    value(element) {
      const format = formatOf(element, lose);
      return format ? `{{${element.value}, ${format}}}` : `{{${element.value}}}`;
    },
  });
}
