import { type MessageSyntax, printMessage } from '../../message/index.ts';
import {
  isOverlong,
  fromPrintf,
  signatureData,
  signatureToRead,
  tryParse,
} from '../convert/index.ts';
import type { Entry, FileContext, ReadEntry, ReadResult } from '../format.ts';
import { localName } from '../xml/index.ts';
import { parseXliff, stateOf, type Unit, type Version, type Xliff } from './document.ts';
import { type Codes, readInline } from './read-inline.ts';
import { type Token, tokensOf } from './tokens.ts';

/** How a unit spells its arguments: as inline elements, as ICU in its text, or for printf. */
export type Style = 'inline' | 'icu' | 'printf';

export type XliffData = {
  version?: Version;
  origin?: Xliff['origin'];
  style?: Style;
  codes?: Codes;
};

export const dataOf = (entry: Entry | undefined): XliffData =>
  (entry?.formatData?.xliff ?? {}) as XliffData;

export function readXliff(content: string, context: FileContext): ReadResult {
  const file = parseXliff(content, context);
  const section = {
    locale: file.spelling,
    entries: file.units.map((unit) => entryOf(unit, file, context)),
  };
  if (file.locale === file.sourceLocale || file.sourceLocale !== context.sourceLocale)
    return { sections: [section], problems: file.problems };

  const sources = file.units
    .filter(({ name }) => context.sourceEntry(name)?.text == null)
    .map((unit): ReadEntry => {
      const entry = sourceOf(unit, file, context);
      return { ...entry, formatData: { ...entry.formatData, onlyInTranslations: true } };
    });
  return {
    sections: [{ repeatsSource: true, entries: sources }, section],
    problems: file.problems,
  };
}

export function sourceOf(unit: Unit, file: Xliff, context: FileContext): ReadEntry {
  const tokens = unit.segments.flatMap(({ source }) => tokensOf(source, file.text));
  const place = file.placeAt(unit.segments[0]!.source.contentStart);
  const message = messageOf(unit, tokens, styleOf(unit, tokens, file, context), file, {
    ...context,
    locale: context.sourceLocale,
  });
  return { name: unit.name, ...message, description: unit.description, ...place };
}

/** The unit's text in the file's own locale. */
export function entryOf(unit: Unit, file: Xliff, context: FileContext): ReadEntry {
  const { name, description, segments } = unit;
  const isSource = file.locale === file.sourceLocale;
  const translatable = segments.filter(({ holder }) => localName(holder) !== 'ignorable');
  const translated = translatable.filter(({ target }) => target?.children.length);
  const [first] = translated;
  if (!first)
    return isSource
      ? sourceOf(unit, file, context)
      : { name, text: null, description, ...file.placeAt(unit.element.start) };

  const tokens = segments.flatMap(({ source, target }) => tokensOf(target ?? source, file.text));
  // Where the source is a key and not a sentence, only the target tells about arguments.
  const all = [...segments.flatMap(({ source }) => tokensOf(source, file.text)), ...tokens];
  const message = messageOf(unit, tokens, styleOf(unit, all, file, context), file, {
    ...context,
    locale: file.locale,
  });
  const state = isSource
    ? undefined
    : translated.length < translatable.length
      ? 'draft'
      : stateOf(unit);
  return { name, ...message, state, description, ...file.placeAt(first.target!.contentStart) };
}

function styleOf({ name }: Unit, tokens: Token[], { origin }: Xliff, context: FileContext): Style {
  if (origin === 'angular' || tokens.some((token) => typeof token !== 'string')) return 'inline';
  if (origin === 'xcode') return 'printf';
  const text = (tokens as string[]).join('');
  if (isOverlong(text)) return 'icu';
  if (!/(?<![{%$])\{\s*[\p{L}\d_]+\s*[,}]/u.test(text)) return 'inline';
  // What an export wrote comes back as it was meant, braces that are text included.
  const source = context.sourceEntry(name);
  const isExported =
    source?.text != null && dataOf(source).style !== 'icu' && source.text.includes('{');
  const hasInlineArguments =
    isExported && /\{[\p{L}\d_]+\}/u.test(text) && !source.text!.includes("'{");
  return isExported && !hasInlineArguments && !text.includes('#') ? 'inline' : 'icu';
}

/** ICU outside the browser knows no tags, so a `<br>` must not break a message. */
function withUnpairedTagsAsText(text: string, syntax: MessageSyntax): string {
  if (!text.includes('<') || tryParse(text, syntax)) return text;
  const elements = tryParse(text, { markup: 'text' });
  return elements ? printMessage(elements, syntax) : text;
}

function messageOf(
  { name }: Unit,
  tokens: Token[],
  style: Style,
  file: Xliff,
  context: FileContext,
): Pick<Entry, 'text' | 'formatData'> {
  const xliff: XliffData = {
    version: file.version,
    style,
    ...(file.origin && { origin: file.origin }),
  };
  if (style === 'inline') {
    const codes: Codes = {};
    const text = printMessage(readInline(tokens, codes), context.syntax);
    return {
      text,
      formatData: { xliff: Object.keys(codes).length > 0 ? { ...xliff, codes } : xliff },
    };
  }
  const text = (tokens as string[]).join('');
  if (style === 'icu')
    return { text: withUnpairedTagsAsText(text, context.syntax), formatData: { xliff } };
  const signature = signatureToRead(name, [text], context);
  return {
    text: printMessage(fromPrintf(text, signature), context.syntax),
    formatData: { ...signatureData(signature), xliff },
  };
}
