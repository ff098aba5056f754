import {
  SKELETON_TYPE,
  TYPE,
  type DateTimeSkeleton,
  type NumberSkeleton,
} from '@formatjs/icu-messageformat-parser';

// A message without extensions has exactly FormatJS's AST, so `type` is FormatJS's enum.
export { SKELETON_TYPE, TYPE, type DateTimeSkeleton, type NumberSkeleton };

/** The `type` of a formatter pipe, which FormatJS does not have. */
export const PIPE = 'pipe';

/** How a project reads its messages. */
export interface MessageSyntax {
  /** `text` treats `<` as plain text. Default: `tags`. */
  markup?: 'tags' | 'text';
  /** Allows formatter pipes, lists and tag attributes. Default: off. */
  extensions?: boolean;
}

/** A stretch of a message's text, in UTF-16 code units. */
export interface Span {
  start: number;
  end: number;
}

interface Located {
  /** Where the node stands in the text; only `locateMessage` sets it. */
  at?: Span;
}

export interface LiteralElement extends Located {
  type: TYPE.literal;
  value: string;
}

/** `{name}`. In every element but a literal, `value` is the argument's or tag's name. */
export interface ArgumentElement extends Located {
  type: TYPE.argument;
  value: string;
}

export interface NumberElement extends Located {
  type: TYPE.number;
  value: string;
  style?: string | NumberSkeleton | null;
}

export interface DateTimeElement extends Located {
  type: TYPE.date | TYPE.time;
  value: string;
  style?: string | DateTimeSkeleton | null;
}

/** One case of a plural or select. Its `at` runs from the selector to the closing brace. */
export interface Branch extends Located {
  value: MessageElement[];
}

export interface SelectElement extends Located {
  type: TYPE.select;
  value: string;
  /** May have an own `__proto__` entry. */
  options: Record<string, Branch>;
}

export interface PluralElement extends Located {
  type: TYPE.plural;
  value: string;
  options: Record<string, Branch>;
  offset: number;
  pluralType: 'cardinal' | 'ordinal';
}

export interface PoundElement extends Located {
  type: TYPE.pound;
}

/** `href="/help"` holds a literal, `href={url}` an argument. */
export interface TagAttribute {
  name: string;
  value: LiteralElement | ArgumentElement;
}

/** As in FormatJS, a bare `<br/>` is a literal; with attributes it is a tag without children. */
export interface TagElement extends Located {
  type: TYPE.tag;
  value: string;
  children: MessageElement[];
  /** An extension; absent rather than empty. */
  attributes?: TagAttribute[];
}

export type FormatterValue = string | number | boolean | null;

/** Named options, as in `list('or', length: 'short')`, are one object at the end. */
export type FormatterArgument = FormatterValue | Record<string, FormatterValue>;

export interface FormatterCall extends Located {
  name: string;
  args: FormatterArgument[];
}

/** An extension: `{name | trim | truncate(10)}`. A list is a pipe through `list`. */
export interface PipeElement extends Located {
  type: typeof PIPE;
  value: string;
  formatters: FormatterCall[];
}

export type MessageElement =
  | LiteralElement
  | ArgumentElement
  | NumberElement
  | DateTimeElement
  | SelectElement
  | PluralElement
  | PoundElement
  | TagElement
  | PipeElement;
