// The messages of Ruby's i18n gem: `%{name}`, and plural forms as the keys of a mapping.
import { allPluralCategories } from '../../locale/index.ts';
import { type MessageElement, TYPE } from '../../message/index.ts';
import { argument, hoistPlural, literal, loseInto, withoutBranches } from '../convert/index.ts';
import type { Dialect, Message, Reading, Writing } from '../dialect/dialect.ts';
import { splitAt } from '../dialect/elements.ts';
import { formsBySuffix, groupForms, selectorOf } from '../dialect/forms.ts';
import type { FileContext, Loss, ReadEntry, Section } from '../format.ts';
import { quoted } from '../problems.ts';

const placeholder = /%\{([\p{L}\d_|]+)\}|%<(\w+)>([^\d\s%]{0,3}\d*\.?\d*[bBdiouxXeEfgGcps])/u;
const syntax = new RegExp(`%%|${placeholder.source}`, 'gu');
const categories = new Set<string>(allPluralCategories);

function group(strings: Map<string, ReadEntry>, context: FileContext): Message[] {
  const locale = context.locale ?? context.sourceLocale;
  const split = (key: string) => {
    const cut = key.lastIndexOf('.');
    return cut > 0 ? { name: key.slice(0, cut), last: key.slice(cut + 1) } : undefined;
  };
  // `other` beside `spam` and `legal` is a choice, and no plural form.
  const mixed = new Set(
    [...strings.keys()]
      .map(split)
      .flatMap((key) => (key && !categories.has(key.last) ? [key.name] : [])),
  );
  return groupForms(
    strings,
    {
      count: /%[{<]count[}>]/,
      split(key) {
        const { name, last = '' } = split(key) ?? {};
        if (!name || !categories.has(last) || mixed.has(name) || strings.has(name))
          return undefined;
        return { name, form: { selector: selectorOf(last, locale) } };
      },
    },
    context,
  );
}

function parse(text: string, reading: Reading): MessageElement[] {
  // The gem looks at percent signs only where it is given values.
  const interpolates = placeholder.test(text);
  const sentence = splitAt(text, syntax, ([spelling, plain, formatted, format]) => {
    if (spelling === '%%') return [literal(interpolates ? '%' : spelling)];
    const name = reading.nameOf(plain ?? formatted!);
    if (format && !/^[sdi]$/.test(format)) {
      reading.warn(
        'argument-format',
        `{${name}} is imported without its format %${format}. The file keeps it.`,
      );
    }
    return [reading.spelled(argument(name), spelling, spelling === `%{${name}}`)];
  });
  return reading.withTags(sentence);
}

function print(name: string, elements: MessageElement[], writing: Writing): Map<string, string> {
  const { locale, lose } = writing;
  const plural = hoistPlural(elements, locale, lose);
  if (!plural) return new Map([[name, spellText(withoutBranches(elements, lose), writing)]]);
  const forms = [...formsBySuffix(plural, locale, lose, { zeroIsExact: true })];
  return new Map(forms.map(([key, form]) => [`${name}.${key}`, spellText(form, writing)]));
}

function spellText(sentence: MessageElement[], { spell, lose }: Writing): string {
  const interpolates = !hasOnlyTags(sentence);
  return spell(sentence, {
    text(value, isLast) {
      if (!interpolates && !placeholder.test(value)) return value;
      return value.replace(isLast ? /%(?=[%{]|<\w+>)/g : /%(?=[%{]|<\w+>|$)/g, '%%');
    },
    value({ type, value: name }) {
      if (type !== TYPE.argument) lose('argument-format', name);
      return `%{${name}}`;
    },
  });
}

function hasOnlyTags(sentence: MessageElement[]): boolean {
  return sentence.every((element) =>
    element.type === TYPE.tag ? hasOnlyTags(element.children) : element.type === TYPE.literal,
  );
}

/** The gem splits a key at its dots, so it does not find `cart.total` beside the text `cart`. */
export function unreachableKeys(section: Section | undefined): Loss[] {
  const losses: Loss[] = [];
  const names = new Set(
    section?.entries.filter(({ text }) => text !== null).map(({ name }) => name),
  );
  for (const name of names) {
    const parent = name.slice(0, Math.max(name.lastIndexOf('.'), 0));
    if (!names.has(parent)) continue;
    const sentence = `Rails does not find this key, since ${quoted(parent)} is a text itself.`;
    loseInto(losses, section!.locale, name)('unsupported', sentence);
  }
  return losses;
}

export const rails: Dialect = { name: 'rails', countNames: ['count'], group, parse, print };
