import { limits } from '../../limits.ts';
import type { MessageElement } from '../../message/index.ts';
import type { ReadEntry } from '../format.ts';
import { FileError } from '../problems.ts';
import type { LinkRequest, Message } from './dialect.ts';
import { sourceElements } from './elements.ts';
import { readerOf } from './open-reader.ts';
import type { Parsed, Reader } from './reader.ts';

const linkAllowance = { base: 1024 * 1024, factor: 10 };

/** How many characters links may add to texts of this length. */
export function linkAllowanceFor(length: number): number {
  return linkAllowance.base + linkAllowance.factor * length;
}

interface Origin {
  from: Parsed;
  string: ReadEntry;
  parse(reader: Reader, message: Message): Parsed;
}

/** Like the libraries, a link turns to the source locale for a message that its own lacks. */
export function targetOf(
  origin: Reader,
  { target, namespace }: LinkRequest,
  { from, string: { name: key, line, column }, parse }: Origin,
): MessageElement[] | undefined {
  const reader = namespace === undefined ? origin : readerOf(namespace, origin);
  const { context, strings, messages, linked, unfinished, linking } = reader;
  if (unfinished.has(target) || linking.depth > limits.messageNesting) return undefined;
  const string = strings.get(target);
  const message = messages.get(target) ?? (string && { name: target, parts: [{ string }] });
  const hasText = message?.parts.some((part) => part.string.text);
  const parsed = hasText ? (linked.get(target) ?? parse(reader, message!)) : undefined;
  if (parsed) linked.set(target, parsed);
  // Its warning is another file's, which may not be read now.
  if (parsed?.hasLooseLink && reader !== origin) return undefined;
  if (parsed && parsed.depth >= limits.messageNesting) return undefined;

  const length = parsed?.length ?? context.sourceEntry(target)?.text?.length ?? 0;
  const place = { key, line, column };
  from.length += length;
  from.depth = Math.max(from.depth, (parsed?.depth ?? 0) + 1);
  linking.allowance -= length;
  if (from.length > limits.messageBytes) {
    const limit = `the limit of ${limits.messageBytes / 1024} kB for a message`;
    throw new FileError(
      'message-too-long',
      `With what it links to, the text exceeds ${limit}.`,
      place,
    );
  }
  if (linking.allowance < 0) {
    const limit = `the limit of 1 MB and ${linkAllowance.factor} times its texts`;
    throw new FileError(
      'file-too-large',
      `What the file's links stand for exceeds ${limit}.`,
      place,
    );
  }
  return parsed?.elements ?? sourceElements(target, context);
}
