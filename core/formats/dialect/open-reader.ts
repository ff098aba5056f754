import { decodeText } from '../encoding.ts';
import { withoutDuplicates } from '../entries.ts';
import type { FileContext, LinkedFile, ReadEntry } from '../format.ts';
import { type FileProblem, unlessFaulty } from '../problems.ts';
import type { Dialect, Message } from './dialect.ts';
import type { Linking, Reader } from './reader.ts';
import { stringFileAt } from './string-file.ts';

type Contents = Pick<Reader, 'strings' | 'messages'>;

/** Many files link to the same few. */
const linkedContents = new WeakMap<Uint8Array, Contents>();

/** Sorts a file's strings into messages. `list` has them in the file's order. */
export function sortStrings(
  dialect: Dialect,
  all: ReadEntry[],
  context: FileContext,
  problems: FileProblem[] = [],
): Contents & { list: Message[] } {
  const unique = withoutDuplicates(all, (problem) => problems.push(problem));
  const strings = new Map(unique.map((string) => [string.name, string]));
  const list =
    dialect.group?.(strings, context) ??
    unique.map((string): Message => ({ name: string.name, parts: [{ string }] }));
  return { strings, list, messages: new Map(list.map((message) => [message.name, message])) };
}

export function openReader(
  dialect: Dialect,
  context: FileContext,
  { strings, messages }: Contents,
  linking: Linking,
): Reader {
  const reader: Reader = {
    dialect,
    context,
    strings,
    messages,
    problems: [],
    linked: new Map(),
    unfinished: new Set(),
    reported: new Set(),
    linking,
  };
  linking.readers.set(context.namespace, reader);
  return reader;
}

/** A file that is missing or faulty holds nothing here. Its faults show when it is read itself. */
export function readerOf(namespace: string, { dialect, context: own, linking }: Reader): Reader {
  const known = linking.readers.get(namespace);
  if (known) return known;

  const context: FileContext = {
    ...own,
    namespace,
    sourceEntry: (name, other = namespace) => own.sourceEntry(name, other),
  };
  const stringsOf = ({ path, content }: LinkedFile) =>
    stringFileAt(path).read(decodeText(content).text, { ...context, path }).sections[0]?.entries;
  const file = own.linkedFile?.(namespace);
  const contents =
    (file && linkedContents.get(file.content)) ??
    sortStrings(dialect, unlessFaulty(file, stringsOf) ?? [], context);
  if (file) linkedContents.set(file.content, contents);
  return openReader(dialect, context, contents, linking);
}
