import { type MessageElement } from '../../message/index.ts';
import { argument, hoistPlural, withoutBranches } from '../convert/index.ts';
import type { Reading, Writing } from '../dialect/dialect.ts';
import { splitAt } from '../dialect/elements.ts';
import { type FormNaming, formsBySuffix, groupForms } from '../dialect/forms.ts';
import { dialectFormat } from '../dialect/json-or-yaml.ts';
import { followNesting, nestingPattern } from '../dialect/nesting.ts';
import type { Format } from '../format.ts';
import { formatOf, formatted } from './formatters.ts';

const syntax = new RegExp(
  `${nestingPattern.source}|\\{\\{\\s*([\\p{L}_][\\p{L}\\d_-]*)\\s*(?:,([^{}]*))?\\}\\}`,
  'gu',
);

const naming: FormNaming = {
  count: /\{\{\s*count\s*[,}]/,
  split(key) {
    const [, name, ordinal, selector] =
      /^(.+?)(_ordinal)?_(zero|one|two|few|many|other)$/s.exec(key) ?? [];
    return name ? { name, form: { selector, ordinal: Boolean(ordinal) } } : undefined;
  },
};

function parse(text: string, reading: Reading): MessageElement[] {
  const parsePiece = (piece: string): MessageElement[] =>
    splitAt(piece, syntax, ([spelling, , variable, format]) => {
      if (!variable) return followNesting(spelling, reading, parsePiece);
      const name = reading.nameOf(variable);
      const element = format?.trim() ? formatted(name, format.trim(), reading) : argument(name);
      return [reading.spelled(element, spelling, spelling === `{{ ${name} }}`)];
    });
  return reading.withTags(parsePiece(text));
}

function print(name: string, elements: MessageElement[], writing: Writing): Map<string, string> {
  const { locale, lose } = writing;
  if (!name.split('.').every((key) => /^[\p{L}_][\p{L}\d_-]*$/u.test(key))) {
    lose('unsupported', 'leptos_i18n refuses a key that is not a Rust identifier.');
  }
  const plural = hoistPlural(elements, locale, lose, { ordinals: true });
  if (!plural) return new Map([[name, spellText(withoutBranches(elements, lose), writing)]]);

  const stem = plural.type === 'ordinal' ? `${name}_ordinal` : name;
  const forms = [...formsBySuffix(plural, locale, lose, { zeroIsExact: false })];
  // A lone `_other` would be an ordinary key.
  if (forms.length === 1) return new Map([[name, spellText(forms[0]![1], writing)]]);
  return new Map(forms.map(([suffix, form]) => [`${stem}_${suffix}`, spellText(form, writing)]));
}

function spellText(sentence: MessageElement[], { spell, lose }: Writing): string {
  const text = spell(sentence, {
    text(value, isLast) {
      if (value.includes('{{') || (!isLast && value.endsWith('{'))) {
        lose(
          'unsupported',
          'leptos_i18n cannot escape braces, so it takes these for a placeholder.',
        );
      }
      return value;
    },
    value(element) {
      if (/^\d/.test(element.value)) {
        lose('unsupported', `leptos_i18n refuses a placeholder named {${element.value}}.`);
      }
      const format = formatOf(element, lose);
      return format ? `{{ ${element.value}, ${format} }}` : `{{ ${element.value} }}`;
    },
  });
  // A variable as an attribute's value has no quotes.
  return text.replace(/<[A-Za-z][^<>]*>/g, (tag) => tag.replace(/="(\{\{[^{}]*\}\})"/g, '=$1'));
}

export const leptos: Format = dialectFormat({
  name: 'leptos',
  countNames: ['count'],
  needsExtensions: true,
  group: (strings, context) => groupForms(strings, naming, context),
  parse,
  print,
});
