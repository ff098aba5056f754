import type { MessageSyntax } from '../message/index.ts';
import type { FileProblem, Place } from './problems.ts';

/** What a format needs to write a key back as it came. It is stored beside the key. */
export type FormatData = { [field: string]: JsonValue };
type JsonValue = string | number | boolean | null | JsonValue[] | FormatData;

/** One key's text in one locale. */
export interface Entry {
  name: string;
  /** ICU text. Null where the key is untranslated. */
  text: string | null;
  /** Only where the format has states. */
  state?: 'draft' | 'translated' | 'reviewed';
  description?: string;
  formatData?: FormatData;
}

/** An entry with the place of its text in the file. In a spreadsheet that is row and column. */
export interface ReadEntry extends Entry, Place {}

/** The entries of one locale and namespace. A file holds one section or several. */
export interface Section<E extends Entry = Entry> {
  /** A canonical BCP 47 tag. */
  locale: string;
  namespace: string;
  entries: E[];
}

/** A section as a format reads it. What it leaves out comes from the options or the path. */
export interface ReadSection {
  /** As the content spells it. */
  locale?: string;
  namespace?: string;
  /** The source texts that a translated file repeats. They only fill in keys that have none. */
  repeatsSource?: boolean;
  /** In file order, duplicates included: `readFile` reports those. */
  entries: ReadEntry[];
}

/** A file that messages of another one link to. */
export interface LinkedFile {
  path: string;
  content: Uint8Array;
}

export interface FileContext {
  /** Its extension chooses among a format's kinds of file. */
  path: string;
  /** The file's locale as a canonical tag, where the options or the path tell it. */
  locale?: string;
  namespace: string;
  sourceLocale: string;
  syntax: MessageSyntax;
  /** The source locale's entry, for conversions that depend on it, such as naming a `%s`. */
  sourceEntry(name: string, namespace?: string): Entry | undefined;
  /** The same locale's file of another namespace. */
  linkedFile?(namespace: string): LinkedFile | undefined;
}

export interface WriteContext<Content = Uint8Array> extends FileContext {
  /** The file to write over. Whatever does not change keeps its bytes. */
  layout?: Content;
  /** The source locale's file, whose style a new file imitates. */
  model?: Content;
  /** For formats that can do both. By default the layout decides, then the model. */
  structure?: 'flat' | 'nested';
  /** The layout is a user's own file, in which even a harmful spelling is left alone. */
  inPlace?: boolean;
}

export interface ReadResult {
  sections: ReadSection[];
  /** Faults that leave the rest of the file usable. For any other, throw a `FileError`. */
  problems?: FileProblem[];
  /** The place of an offset in an entry's ICU text. Without it, the entry's own place is used. */
  locate?(entry: ReadEntry, offset: number): Place;
}

/** Something that the target format cannot express. */
export interface Loss {
  key?: string;
  locale: string;
  code: string;
  message: string;
}

export interface WriteResult<Content = Uint8Array> {
  content: Content;
  losses: Loss[];
}

/** A pure read/write pair between files and ICU entries. `textFormat` makes one from strings. */
export interface Format<Content = Uint8Array> {
  name: string;
  /** In lower case, with the dot. The first one names exported files. */
  extensions: [string, ...string[]];
  mediaType: string;
  /** One locale a file, a source beside its target (PO, XLIFF) or any number (CSV). */
  holds: 'one-locale' | 'source-and-target' | 'many-locales';
  /** Whether one file can hold several namespaces. */
  holdsNamespaces?: boolean;
  /** Tells a dialect from the plain format with the same extension, which needs no such test. */
  recognizes?(content: Content, path: string): boolean;
  /** The format's own naming convention, such as `values-de/strings.xml`. */
  placeOf?(path: string, sourceLocale: string): { locale?: string; namespace?: string } | undefined;
  /** Where a format has several kinds of file: the extension of the kind that takes this entry. */
  extensionFor?(entry: Entry): string;
  read(content: Content, context: FileContext): ReadResult | Promise<ReadResult>;
  /**
   * Makes a file that holds these entries and no other message. An entry whose text is null is
   * left out, unless the layout already holds it without a usable text.
   */
  write(
    sections: Section[],
    context: WriteContext<Content>,
  ): WriteResult<Content> | Promise<WriteResult<Content>>;
}
