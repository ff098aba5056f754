import type { MessageElement } from '../../message/index.ts';
import type { FileContext, ReadEntry } from '../format.ts';
import type { FileProblem } from '../problems.ts';
import type { Dialect, Link, Message } from './dialect.ts';

/** For each ICU placeholder, how a string spells its first use, its second and so on. */
export type Spellings = Map<string, string[]>;

/** One message, while its strings are read. */
export interface Parsed {
  elements: MessageElement[];
  /** With all that its links stand for. */
  length: number;
  /** How many links deep it reaches. */
  depth: number;
  spellings: Spellings;
  unusual: Set<string>;
  links: Link[];
  /** One of its links leads nowhere. */
  hasLooseLink?: boolean;
  asWritten?: boolean;
}

/** One file, while its messages are read. */
export interface Reader {
  dialect: Dialect;
  context: FileContext;
  strings: Map<string, ReadEntry>;
  messages: Map<string, Message>;
  problems: FileProblem[];
  /** The messages that links have led to. */
  linked: Map<string, Parsed>;
  unfinished: Set<string>;
  /** A link may lead to a message again, whose warnings are known by then. */
  reported: Set<string>;
  linking: Linking;
}

/** What a file shares with those that its links lead to. */
export interface Linking {
  /** By namespace. */
  readers: Map<string, Reader>;
  /** How many messages wait for a linked one. */
  depth: number;
  /** How many more characters links may add to the file. */
  allowance: number;
}

export type Warn = (string: ReadEntry, code: string, message: string) => void;
