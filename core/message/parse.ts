import type { MessageElement, MessageSyntax } from './ast.ts';
import { explainFault } from './checks/syntax.ts';
import { readMessage, type Reading } from './parser/read-message.ts';
import type { Problem } from './problem.ts';

export class MessageSyntaxError extends SyntaxError {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.name = 'MessageSyntaxError';
    this.problem = problem;
  }
}

function astOrThrow(text: string, syntax: MessageSyntax, reading: Reading): MessageElement[] {
  if (reading.ast) return reading.ast;
  throw new MessageSyntaxError(explainFault({ ...reading, text, syntax }));
}

/** Throws a `MessageSyntaxError`. `locale` only decides what `j` means in a date skeleton. */
export function parseMessage(
  text: string,
  syntax: MessageSyntax = {},
  locale?: string,
): MessageElement[] {
  return astOrThrow(text, syntax, readMessage(text, syntax, { locale }));
}

/** Like `parseMessage`, with each node's place in the text as its `at`. */
export function locateMessage(text: string, syntax: MessageSyntax = {}): MessageElement[] {
  return astOrThrow(text, syntax, readMessage(text, syntax, { locate: true }));
}

/** Like `locateMessage`, for a text that is being typed: undefined while it does not parse. */
export function locateIfParses(text: string, syntax: MessageSyntax): MessageElement[] | undefined {
  return readMessage(text, syntax, { locate: true }).ast;
}
