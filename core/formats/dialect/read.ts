import { limits } from '../../limits.ts';
import { pluralExamples } from '../../locale/index.ts';
import { type MessageElement, printMessage, TYPE } from '../../message/index.ts';
import { argumentName, type Forms, literal, pluralOf } from '../convert/index.ts';
import { assertStorable, withoutDuplicates } from '../entries.ts';
import type { FileContext, ReadEntry, ReadResult } from '../format.ts';
import { FileError, type FileProblem, quoted } from '../problems.ts';
import type { Dialect, Link, LinkRequest, Message, Part, Reading, SourceShape } from './dialect.ts';
import { plainTextOf, sourceElements, sourceShape } from './elements.ts';
import { markupAsTags } from './tags.ts';

/** For each ICU placeholder, how a string spells its first use, its second and so on. */
export type Spellings = Map<string, string[]>;

export interface ReadMessage extends Message {
  entry: ReadEntry;
  spellings?: Spellings;
  links?: Link[];
}

interface Parsed {
  elements: MessageElement[];
  /** With all that its links stand for. */
  length: number;
  /** How many links deep it reaches. */
  depth: number;
  spellings: Spellings;
  unusual: Set<string>;
  links: Link[];
  asWritten?: boolean;
}

interface Reader {
  dialect: Dialect;
  context: FileContext;
  strings: Map<string, ReadEntry>;
  messages: Map<string, Message>;
  problems: FileProblem[];
  /** The messages that links have led to. */
  linked: Map<string, Parsed>;
  unfinished: Set<string>;
  /** How many more characters links may add to the file. */
  allowance: number;
}

/** No dialect, and not ICU either, gives a meaning to a text without these. */
const syntaxCharacter = /[{}<'$@|%\\]/;
const linkAllowance = { base: 1024 * 1024, factor: 10 };

/** Converts the strings of a file, as the plain format has read them, into ICU messages. */
export function readMessages(
  dialect: Dialect,
  file: ReadResult,
  context: FileContext,
): { messages: ReadMessage[]; problems: FileProblem[] } {
  const problems = [...(file.problems ?? [])];
  const all = file.sections[0]?.entries ?? [];
  all.forEach(assertStorable);
  const unique = withoutDuplicates(all, (problem) => problems.push(problem));
  const strings = new Map(unique.map((string) => [string.name, string]));
  const messages =
    dialect.group?.(strings, context) ??
    unique.map((string): Message => ({ name: string.name, parts: [{ string }] }));
  const length = unique.reduce((sum, { text }) => sum + (text?.length ?? 0), 0);
  const reader: Reader = {
    dialect,
    context,
    strings,
    messages: new Map(messages.map((message) => [message.name, message])),
    problems,
    linked: new Map(),
    unfinished: new Set(),
    allowance: linkAllowance.base + linkAllowance.factor * length,
  };
  return { messages: messages.map((message) => readMessage(reader, message)), problems };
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
  const variants = new Map<string | undefined, Map<Part, MessageElement[]>>();
  reader.unfinished.add(message.name);
  for (const part of message.parts) {
    const { text } = part.string;
    // An empty form of a translation is one that nobody has translated yet.
    if (!text && reader.context.locale !== reader.context.sourceLocale) continue;
    parsed.length += text?.length ?? 0;
    const reading = readingOf(reader, part.string, message.name, parsed, source);
    const sentences = variants.get(part.variant) ?? new Map<Part, MessageElement[]>();
    variants.set(part.variant, sentences.set(part, reader.dialect.parse(text ?? '', reading)));
  }
  reader.unfinished.delete(message.name);

  const cases = [...variants].map(([variant, sentences]) => {
    const count = () => source()?.count ?? reader.dialect.countNames[0];
    return [variant, { value: joinForms(reader, message, sentences, count) }] as const;
  });
  const other = (cases.find(([variant]) => variant === undefined) ?? cases.at(-1))?.[1];
  const named = cases.filter(([variant]) => variant !== undefined);
  if (other && named.length > 0) {
    const options = Object.fromEntries([...named, ['other', other]]);
    parsed.elements = [{ type: TYPE.select, value: source()?.select?.name ?? 'context', options }];
  } else {
    parsed.elements = other?.value ?? [];
  }
  return parsed;
}

const selectorOrder = ['=0', 'zero', 'one', 'two', 'few', 'many', 'other'];

/** The string without a suffix stands in for each form that is missing. */
function joinForms(
  { context, problems }: Reader,
  { name }: Message,
  sentences: Map<Part, MessageElement[]>,
  count: () => string,
): MessageElement[] {
  const parts = [...sentences.keys()];
  const base = parts.find(({ selector }) => !selector);
  if (base && parts.length === 1) return sentences.get(base)!;

  const forms: Forms = new Map();
  for (const [{ selector }, sentence] of sentences) if (selector) forms.set(selector, sentence);
  const type = parts.some(({ ordinal }) => ordinal) ? 'ordinal' : 'cardinal';
  if (base) {
    const missing = pluralExamples(context.locale ?? context.sourceLocale, type).filter(
      ({ category, numbers }) => !forms.has(category) && numbers[0]! < 1000,
    );
    for (const { category } of missing) forms.set(category, sentences.get(base)!);
    if (missing.length === 0) {
      const { line, column } = base.string;
      const message = `${quoted(base.string.name)} is shown only without a count, which a plural always has. It stays in the file, but is not imported.`;
      problems.push({ code: 'unused-form', severity: 'warning', message, key: name, line, column });
    }
  }
  const ordered = selectorOrder.filter((selector) => forms.has(selector));
  const branches = ordered.map((selector): [string, MessageElement[]] => [
    selector,
    forms.get(selector)!,
  ]);
  return [pluralOf(count(), branches, type)];
}

function readingOf(
  reader: Reader,
  { line, column }: ReadEntry,
  key: string,
  parsed: Parsed,
  source: Reading['source'],
): Reading {
  const { context, dialect } = reader;
  const uses = new Map<string, number>();
  const reading: Reading = {
    context,
    locale: context.locale ?? context.sourceLocale,
    source,
    nameOf(placeholder) {
      const shape = dialect.countNames.includes(placeholder) ? source() : undefined;
      const isAlias = shape?.count !== undefined && !shape.arguments.has(placeholder);
      return isAlias ? shape.count! : argumentName(placeholder);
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
      const target = targetOf(reader, link, parsed, { key, line, column });
      if (!target) {
        const sentence = `${link.spelling.slice(0, 80)} leads to no message of this file, or back to itself, so it is imported as text.`;
        reading.warn('unresolved-link', sentence);
      }
      const elements = target ? (link.adapt?.(target) ?? target) : [literal(link.spelling)];
      parsed.links.push({ ...link, text: plainTextOf(elements) });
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
    warn(code, message) {
      reader.problems.push({ code, severity: 'warning', message, key, line, column });
    },
  };
  return reading;
}

/** Like the libraries, a link turns to the source locale for a message that its own lacks. */
function targetOf(
  reader: Reader,
  { target, namespace }: LinkRequest,
  from: Parsed,
  place: Partial<FileProblem>,
): MessageElement[] | undefined {
  const { context, strings, messages, linked, unfinished } = reader;
  if ((namespace ?? context.namespace) !== context.namespace) return undefined;
  if (unfinished.has(target) || unfinished.size > limits.messageNesting) return undefined;
  const string = strings.get(target);
  const message = messages.get(target) ?? (string && { name: target, parts: [{ string }] });
  const hasText = message?.parts.some((part) => part.string.text);
  const parsed = hasText ? (linked.get(target) ?? parseMessage(reader, message!)) : undefined;
  if (parsed) linked.set(target, parsed);
  if (parsed && parsed.depth >= limits.messageNesting) return undefined;

  const length = parsed?.length ?? context.sourceEntry(target)?.text?.length ?? 0;
  from.length += length;
  from.depth = Math.max(from.depth, (parsed?.depth ?? 0) + 1);
  reader.allowance -= length;
  if (from.length > limits.messageBytes) {
    const limit = `the limit of ${limits.messageBytes / 1024} kB for a message`;
    throw new FileError(
      'message-too-long',
      `With what it links to, the text exceeds ${limit}.`,
      place,
    );
  }
  if (reader.allowance < 0) {
    const limit = `the limit of 1 MB and ${linkAllowance.factor} times its texts`;
    throw new FileError(
      'file-too-large',
      `What the file's links stand for exceeds ${limit}.`,
      place,
    );
  }
  return parsed?.elements ?? sourceElements(target, context);
}
