import { limits } from '../../limits.ts';
import { findUnstorable } from '../../unstorable.ts';
import type { MessageElement, MessageSyntax } from '../ast.ts';
import { readElements } from './grammar.ts';
import { Fault, Scanner, type Quote } from './scanner.ts';

/** A message's AST or the reason that it has none, and the quotes met on the way. */
export type Reading = { quotes: Quote[] } & (
  { ast: MessageElement[]; fault?: undefined } | { ast?: undefined; fault: Fault }
);

/** A UTF-16 code unit takes one to three bytes, so most texts need no counting. */
export function isTooLong(text: string): boolean {
  if (text.length * 3 <= limits.messageBytes) return false;
  if (text.length > limits.messageBytes) return true;
  return new TextEncoder().encode(text).length > limits.messageBytes;
}

export function readMessage(
  text: string,
  { markup, extensions = false }: MessageSyntax,
  { locate = false, locale }: { locate?: boolean; locale?: string } = {},
): Reading {
  const scanner = new Scanner(text, { tags: markup !== 'text', extensions, locate, locale });
  const { quotes } = scanner;
  if (isTooLong(text)) {
    return { fault: new Fault('message-too-long', { start: 0, end: text.length }), quotes };
  }
  const invalid = findUnstorable(text);
  if (invalid !== -1) return { fault: scanner.fault('invalid-character', invalid), quotes };

  try {
    return { ast: readElements(scanner, { depth: 0, inPlural: false, inTag: false }), quotes };
  } catch (fault) {
    if (fault instanceof Fault) return { fault, quotes };
    throw fault;
  }
}
