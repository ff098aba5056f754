import type { MessageElement } from '../../message/index.ts';
import type { Lose, ValueElement } from '../convert/index.ts';
import type {
  FileContext,
  ReadEntry,
  ReadResult,
  Section,
  WriteContext,
  WriteResult,
} from '../format.ts';

/** Reads and writes a file's strings as they are, each under its path. */
export interface StringFile {
  read(content: string, context: FileContext): ReadResult;
  write(sections: Section[], context: WriteContext<string>): WriteResult<string>;
}

/** A library's message syntax within the strings of a JSON or YAML file. */
export interface Dialect {
  name: string;
  /** What the library calls the number that picks a plural form. The first is the usual name. */
  countNames: [string, ...string[]];
  /** Its tags have attributes and its formatters are pipes, whatever the project allows. */
  needsExtensions?: boolean;
  /** Sorts the strings, by name, into messages. By default each is a message of its own. */
  group?(strings: Map<string, ReadEntry>, context: FileContext): Message[];
  parse(text: string, reading: Reading): MessageElement[];
  /** The strings of one message, by name. */
  print(name: string, elements: MessageElement[], writing: Writing): Map<string, string>;
}

/** The strings that make one key. */
export interface Message {
  name: string;
  parts: Part[];
}

export interface Part {
  string: ReadEntry;
  /** The case of a select that it belongs to. */
  variant?: string;
  /** The plural form that it holds. */
  selector?: string;
  ordinal?: boolean;
  /** It is named as up to i18next 20: `_plural` or `_0`. */
  legacy?: boolean;
}

/** What a translation needs to know of its source text. */
export interface SourceShape {
  arguments: Set<string>;
  /** The argument of its first plural. */
  count?: string;
  select?: { name: string; cases: string[] };
}

/** A place where a string includes another message. */
export interface Link {
  target: string;
  /** Only where it is not the file's own. */
  namespace?: string;
  spelling: string;
  /** What it stands for, where that is plain text. */
  text?: string;
}

export interface LinkRequest {
  target: string;
  namespace?: string;
  spelling: string;
  adapt?(elements: MessageElement[]): MessageElement[];
}

/** What `parse` has at hand for one message. */
export interface Reading {
  context: FileContext;
  locale: string;
  /** Absent in the source locale. */
  source(): SourceShape | undefined;
  /** The ICU name of one of the library's placeholders. */
  nameOf(placeholder: string): string;
  /** Notes how the file spells an element, so that an edit spells it the same. */
  spelled(element: ValueElement, spelling: string, isUsual: boolean): MessageElement;
  /** The elements of another message, or else the link's spelling as text. */
  follow(link: LinkRequest): MessageElement[];
  /** Makes tags of the markup in a sentence, where the project has tags. */
  withTags(sentence: MessageElement[]): MessageElement[];
  /** Takes the string itself for the ICU text, so that the checks find and explain its fault. */
  keepAsWritten(): void;
  warn(code: string, message: string): void;
}

export interface Spelling {
  text(value: string, isLast: boolean): string;
  value(element: ValueElement): string;
  /** Where a link needs another spelling before some text. */
  link?(link: Link, following: string): string;
}

/** What `print` has at hand for one message. */
export interface Writing {
  locale: string;
  lose: Lose;
  /** The message as the layout has it. */
  previous?: Message;
  /** Plurals get the names that they had up to i18next 20. */
  legacy: boolean;
  /** Spells a sentence that holds no plural or select. */
  spell(sentence: MessageElement[], spelling: Spelling): string;
}
