import { printMessage } from '../../message/index.ts';
import { isOverlong, signatureData, signatureToRead } from '../convert/index.ts';
import type { Entry, FileContext, ReadEntry, ReadResult } from '../format.ts';
import { type FileProblem, quoted } from '../problems.ts';
import { type Catalog, parseCatalog } from './catalog.ts';
import { type Fields, readSentence, type Style, styleOf } from './placeholders.ts';
import type { PluralForms } from './plural-forms.ts';
import type { Unit } from './units.ts';

export type PoData = {
  context?: string;
  /** The `msgid_plural`. */
  plural?: string;
  flags?: string[];
  style?: Style;
  fields?: Fields;
};

export const dataOf = (entry: Entry | undefined): PoData | undefined =>
  entry?.formatData?.po as PoData | undefined;

export function readPo(content: string, given: FileContext): ReadResult {
  const catalog = parseCatalog(content, given);
  const { isSource, spelling, context, problems } = catalog;
  const units = catalog.units.filter(({ obsolete }) => !obsolete);
  const entries = units.map((unit) => entryOf(unit, catalog, problems));
  if (isSource) return { sections: [{ locale: spelling, entries }], problems };

  const sources = units
    .filter((unit) => context.sourceEntry(nameOf(unit))?.text == null)
    .map((unit): ReadEntry => {
      const { text, formatData } = sourceMessage(unit, catalog);
      const { line, column } = unit.id;
      const description = descriptionOf(unit);
      return {
        name: nameOf(unit),
        text,
        description,
        formatData: { ...formatData, onlyInTranslations: true },
        line,
        column,
      };
    });
  return {
    sections: [
      { repeatsSource: true, entries: sources },
      { locale: spelling, entries },
    ],
    problems,
  };
}

/** `verb|Book` for the `msgid` "Book" in the context "verb". */
export function nameOf({ context, id }: Unit): string {
  return context ? `${context.value}|${id.value}` : id.value;
}

function descriptionOf({ comments }: Unit): string | undefined {
  return (
    comments
      .filter(({ kind }) => kind === '.')
      .map(({ text }) => text)
      .join('\n') || undefined
  );
}

export function entryOf(unit: Unit, catalog: Catalog, problems: FileProblem[] = []): ReadEntry {
  const { pluralForms, isSource } = catalog;
  const name = nameOf(unit);
  const isFuzzy = unit.flags.includes('fuzzy');
  const values = unit.forms.map(({ value }) => value);
  const isBlank = values.every((value) => value === '');
  const description = descriptionOf(unit);
  if (isSource && (isBlank || isFuzzy)) {
    return {
      name,
      ...sourceMessage(unit, catalog),
      description,
      line: unit.id.line,
      column: unit.id.column,
    };
  }
  const { line, column } = unit.forms[0]!;
  if (isBlank) return { name, text: null, description, line, column };

  const forms = unit.plural
    ? Array.from({ length: pluralForms.count }, (_, position) => values[position] ?? '')
    : values;
  const gap = unit.plural
    ? forms.findIndex((form, position) => !form && pluralForms.isPicked(position))
    : -1;
  if (gap !== -1 && !isFuzzy) {
    const message = `${quoted(name)} has no text in msgstr[${gap}], so it is a draft.`;
    problems.push({
      code: 'missing-plural-form',
      severity: 'warning',
      message,
      key: name,
      line,
      column,
    });
  }
  const lastText = values.findLast(Boolean)!;
  const filled = forms.map(
    (form, position) => form || (pluralForms.isPicked(position) ? '' : lastText),
  );
  const state = isSource ? undefined : isFuzzy || gap !== -1 ? 'draft' : 'translated';
  return {
    name,
    ...messageOf(unit, filled, pluralForms, catalog, isSource),
    state,
    description,
    line,
    column,
  };
}

function sourceMessage(unit: Unit, catalog: Catalog) {
  const texts = unit.plural ? [unit.id.value, unit.plural.value] : [unit.id.value];
  return messageOf(unit, texts, catalog.sourceForms, catalog, true);
}

function messageOf(
  unit: Unit,
  texts: string[],
  { scheme }: PluralForms,
  catalog: Catalog,
  isSource: boolean,
): Pick<Entry, 'text' | 'formatData'> {
  const { context } = catalog;
  const name = nameOf(unit);
  const ids = unit.plural ? [unit.plural.value, unit.id.value] : [unit.id.value];
  const overlong = [...ids, ...texts].find(isOverlong);
  if (overlong) return { text: overlong };
  const source = isSource ? undefined : context.sourceEntry(name);
  // Where the msgid is a key and not a sentence, only the texts tell about placeholders.
  const idStyle = styleOf(unit.flags, ids);
  const isKeyed =
    !idStyle && (isSource || (source !== undefined && dataOf(source)?.style !== 'plain'));
  const style = catalog.holdsIcu
    ? 'icu'
    : (dataOf(source)?.style ?? idStyle ?? (isKeyed ? styleOf([], texts) : undefined) ?? 'plain');
  const plural = unit.plural !== undefined;
  const marked = style === 'c' || style === 'python';
  const telling = idStyle ? [...ids, ...(isSource ? texts : [])] : texts.toReversed();
  const signature = signatureToRead(name, marked ? telling : [], context, {
    plural,
    isSource,
    marked,
  });
  const fields: Fields = {};
  const sentences = texts.map((text) =>
    readSentence(text, { style, signature, fields, syntax: context.syntax }),
  );
  const elements = plural ? [scheme.toPlural(signature.count!, sentences)] : sentences[0]!;

  const po: PoData = { style };
  const flags = unit.flags.filter((flag) => flag && flag !== 'fuzzy');
  if (unit.context) po.context = unit.context.value;
  if (unit.plural) po.plural = unit.plural.value;
  if (flags.length > 0) po.flags = flags;
  if (Object.keys(fields).length > 0) po.fields = fields;
  const text = style === 'icu' && !plural ? texts[0]! : printMessage(elements, context.syntax);
  return { text, formatData: { ...signatureData(signature), po } };
}
