import type { Term } from '../../glossary/index.ts';
import type { Arguments } from '../argument-kinds.ts';
import type { Use } from '../arguments.ts';
import type { MessageElement, MessageSyntax } from '../ast.ts';
import type { Quote } from '../parser/scanner.ts';
import type { Finding, Severity } from '../problem.ts';

export interface MessageSettings extends MessageSyntax {
  /** Formatters that the app registers, beside the built-in ones. */
  formatters?: string[];
  /** Warnings switched on or off, by code. An error cannot be switched off. */
  checks?: Record<string, boolean>;
  sourceLocale?: string;
}

export interface Dismissal {
  code: string;
  /** Null for every warning with the code. */
  message: string | null;
}

/** What some warnings need to know beyond a text and its source. */
export interface WarningContext {
  /** The glossary's terms in the source text. */
  terms: Term[];
  /** The translations of other keys that have the same source text. */
  twins: { name: string; text: string }[];
  dismissed: Dismissal[];
}

export interface ParsedText {
  text: string;
  ast: MessageElement[];
  /** The AST as a flat list. */
  elements: MessageElement[];
  uses: Use[];
  quotes: Quote[];
}

/** The message under check. Its nodes have no `at` when only its soundness is asked for. */
export interface Subject extends ParsedText {
  locale: string;
  isSource: boolean;
  maxLength?: number | null;
  settings: MessageSettings;
  context?: WarningContext;
  /** Undefined for the source text itself, and when nothing tells what the app supplies. */
  supplied: Arguments | undefined;
  /** Parses the source text when first called; undefined for the source itself or without one. */
  source: () => ParsedText | undefined;
}

export interface Check {
  code: string;
  severity: Severity;
  /** For a warning that is too often wrong to be on unless a project asks for it. */
  offByDefault?: boolean;
  /** Lazy, since bulk paths stop at the first error. */
  find: (subject: Subject) => Iterable<Finding>;
}
