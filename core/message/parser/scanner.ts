import type { Span } from '../ast.ts';

export type FaultCode =
  | 'message-too-long'
  | 'nested-too-deeply'
  | 'invalid-character'
  | 'unclosed-brace'
  | 'empty-argument'
  | 'malformed-argument'
  | 'missing-argument-type'
  | 'unknown-argument-type'
  | 'missing-comma'
  | 'missing-format'
  | 'unclosed-format-quote'
  | 'invalid-skeleton'
  | 'invalid-offset'
  | 'missing-branches'
  | 'invalid-selector'
  | 'missing-branch-text'
  | 'text-between-branches'
  | 'duplicate-branch'
  | 'missing-other'
  | 'invalid-tag'
  | 'unclosed-tag'
  | 'unopened-tag'
  | 'mismatched-tag'
  | 'brace-in-tag'
  | 'extensions-off'
  | 'invalid-pipe'
  | 'invalid-attribute';

/** Why reading stopped. No Error, since bulk paths would pay for a stack that nobody reads. */
export class Fault {
  readonly code: FaultCode;
  readonly at: Span;
  /** The name or word that the fault's sentence is about. */
  readonly subject: string;

  constructor(code: FaultCode, at: Span, subject = '') {
    this.code = code;
    this.at = at;
    this.subject = subject;
  }
}

/** Text that apostrophes made literal, with those apostrophes. */
export interface Quote extends Span {
  closed: boolean;
}

export interface ReadOptions {
  tags: boolean;
  extensions: boolean;
  /** Whether nodes get their `at`. */
  locate: boolean;
  locale?: string;
}

export const namePattern = /[^\p{White_Space}\p{Pattern_Syntax}]*/uy;
const spacePattern = /\p{Pattern_White_Space}*/uy;

export class Scanner {
  readonly text: string;
  readonly options: ReadOptions;
  readonly quotes: Quote[] = [];
  position = 0;

  constructor(text: string, options: ReadOptions) {
    this.text = text;
    this.options = options;
  }

  /** The empty string at the end. */
  peek(ahead = 0): string {
    return this.text.charAt(this.position + ahead);
  }

  skip(expected: string): boolean {
    const found = this.text.startsWith(expected, this.position);
    if (found) this.position += expected.length;
    return found;
  }

  /** Consumes what a sticky pattern matches here. */
  read(pattern: RegExp): string {
    const start = this.position;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  readName(): string {
    return this.read(namePattern);
  }

  skipSpace(): void {
    const code = this.text.charCodeAt(this.position);
    if (code <= 0x20 || code >= 0x85) this.read(spacePattern);
  }

  /** Reads past the next lone `quote`, for which a doubled one stands; undefined without one. */
  readUntilQuote(quote: string): string | undefined {
    let value = '';
    for (;;) {
      const end = this.text.indexOf(quote, this.position);
      if (end === -1) return undefined;
      value += this.text.slice(this.position, end);
      this.position = end + 1;
      if (!this.skip(quote)) return value;
      value += quote;
    }
  }

  located<Node extends { at?: Span }>(start: number, node: Node): Node {
    if (this.options.locate) node.at = { start, end: this.position };
    return node;
  }

  /** A fault from `start` to here, or on the character there when nothing was read since. */
  fault(code: FaultCode, start: number, subject?: string): Fault {
    const next = start + ((this.text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
    const end = Math.min(Math.max(this.position, next), this.text.length);
    return new Fault(code, { start, end }, subject);
  }
}
