import { type MessageElement, printMessage } from '../../message/index.ts';
import { argumentName, literal } from '../convert/index.ts';
import { assertStorable } from '../entries.ts';
import type { FileContext, ReadEntry, ReadResult } from '../format.ts';
import type { FileProblem } from '../problems.ts';
import type { Dialect, Link, Message, Part, Reading, SourceShape } from './dialect.ts';
import { plainTextOf, sourceShape } from './elements.ts';
import { joinVariants, type Variants } from './join.ts';
import { linkAllowanceFor, targetOf } from './links.ts';
import { openReader, sortStrings } from './open-reader.ts';
import type { Parsed, Reader, Spellings, Warn } from './reader.ts';
import { markupAsTags } from './tags.ts';

export interface ReadMessage extends Message {
  entry: ReadEntry;
  spellings?: Spellings;
  links?: Link[];
}

/** No dialect, and not ICU either, gives a meaning to a text without these. */
const syntaxCharacter = /[{}<'$@|%\\]/;

/** Converts the strings of a file, as the plain format has read them, into ICU messages. */
export function readMessages(
  dialect: Dialect,
  file: ReadResult,
  context: FileContext,
): { messages: ReadMessage[]; problems: FileProblem[] } {
  const problems = [...(file.problems ?? [])];
  const all = file.sections[0]?.entries ?? [];
  all.forEach(assertStorable);
  const contents = sortStrings(dialect, all, context, problems);
  const length = all.reduce((sum, { text }) => sum + (text?.length ?? 0), 0);
  const linking = { readers: new Map(), depth: 0, allowance: linkAllowanceFor(length) };
  const reader = openReader(dialect, context, contents, linking);
  const messages = contents.list.map((message) => readMessage(reader, message));
  return { messages, problems: problems.concat(reader.problems) };
}

function readMessage(reader: Reader, message: Message): ReadMessage {
  const { name, parts } = message;
  const first = parts[0]!;
  const entry: ReadEntry = { ...first.string, name };
  const read = { name, parts, entry };
  const isPlain = parts.length === 1 && !first.selector && !first.variant;
  if (isPlain && !syntaxCharacter.test(entry.text ?? '')) return read;
  if (parts.some(({ string }) => string.text === null)) {
    return { ...read, entry: { ...entry, text: null } };
  }
  if (parts.every(({ string }) => string.text === '')) return read;

  const { elements, spellings, unusual, links, asWritten } =
    reader.linked.get(name) ?? parseMessage(reader, message);
  if (asWritten) return read;
  entry.text = printMessage(elements, reader.context.syntax);
  assertStorable(entry);
  if (unusual.size > 0) {
    const kept = [...unusual].map((placeholder) => [placeholder, spellings.get(placeholder)!]);
    entry.formatData = { [reader.dialect.name]: Object.fromEntries(kept) };
  }
  return { ...read, spellings, links };
}

function parseMessage(reader: Reader, message: Message): Parsed {
  const parsed: Parsed = {
    elements: [],
    length: 0,
    depth: 0,
    spellings: new Map(),
    unusual: new Set(),
    links: [],
  };
  let shape: SourceShape | undefined;
  const source = () => (shape ??= sourceShape(message.name, reader.context));
  const { sourceLocale, locale = sourceLocale } = reader.context;
  const warn: Warn = ({ line, column }, code, sentence) => {
    if (reader.reported.has(message.name)) return;
    reader.problems.push({
      code,
      severity: 'warning',
      message: sentence,
      key: message.name,
      line,
      column,
    });
  };
  const variants: Variants = new Map();
  reader.unfinished.add(message.name);
  reader.linking.depth++;
  for (const part of message.parts) {
    const { text } = part.string;
    // An empty form of a translation is one that nobody has translated yet.
    if (!text && locale !== sourceLocale) continue;
    parsed.length += text?.length ?? 0;
    const reading = readingOf(reader, part.string, parsed, { source, warn });
    const sentences = variants.get(part.variant) ?? new Map<Part, MessageElement[]>();
    variants.set(part.variant, sentences.set(part, reader.dialect.parse(text ?? '', reading)));
  }
  reader.linking.depth--;
  reader.unfinished.delete(message.name);

  const names = () => ({
    count: source()?.count ?? reader.dialect.countNames[0],
    select: source()?.select?.name ?? 'context',
  });
  parsed.elements = joinVariants(variants, { locale, names, warn });
  reader.reported.add(message.name);
  return parsed;
}

function readingOf(
  reader: Reader,
  string: ReadEntry,
  parsed: Parsed,
  { source, warn }: { source: Reading['source']; warn: Warn },
): Reading {
  const { context, dialect } = reader;
  const uses = new Map<string, number>();
  const reading: Reading = {
    context,
    locale: context.locale ?? context.sourceLocale,
    source,
    nameOf(placeholder) {
      const shape = dialect.countNames.includes(placeholder) ? source() : undefined;
      if (!shape || shape.arguments.has(placeholder)) return argumentName(placeholder);
      return (
        shape.count ?? dialect.countNames.find((name) => shape.arguments.has(name)) ?? placeholder
      );
    },
    spelled(element, spelling, isUsual) {
      const placeholder = printMessage([element]);
      const use = uses.get(placeholder) ?? 0;
      uses.set(placeholder, use + 1);
      const spellings = parsed.spellings.get(placeholder) ?? [];
      spellings[use] ??= spelling;
      parsed.spellings.set(placeholder, spellings);
      if (!isUsual) parsed.unusual.add(placeholder);
      return element;
    },
    follow(link) {
      const target = targetOf(reader, link, { from: parsed, string, parse: parseMessage });
      if (!target) {
        const sentence = `${link.spelling.slice(0, 80)} leads to no message, or back to itself, so it is imported as text.`;
        reading.warn('unresolved-link', sentence);
        parsed.hasLooseLink = true;
      }
      const elements = target ? (link.adapt?.(target) ?? target) : [literal(link.spelling)];
      const namespace = link.namespace === context.namespace ? undefined : link.namespace;
      parsed.links.push({ ...link, namespace, text: plainTextOf(elements) });
      return elements;
    },
    withTags(sentence) {
      if (context.syntax.markup === 'text') return sentence;
      const components = dialect.needsExtensions;
      return markupAsTags(sentence, {
        attributes: components ?? context.syntax.extensions ?? false,
        components,
        // The libraries show a tag that only a translation has as text.
        accepts: (name) => components ?? source()?.arguments.has(name) ?? true,
      });
    },
    keepAsWritten() {
      parsed.asWritten = true;
    },
    warn: (code, message) => warn(string, code, message),
  };
  return reading;
}
