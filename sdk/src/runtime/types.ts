import type { Bundle } from '../../../core/wire/cdn.ts';
import type {
  FormatKind,
  FormatOptions,
  FormatterArgument,
} from '../../../core/wire/compiled-message.ts';
import type { Store } from './store.ts';
import type {
  DefaultScope,
  KindsWith,
  MessageKey,
  Namespaces,
  SourceText,
  Values,
  ValuesParameter,
} from './typed-messages.ts';

export type { MessageKey, Namespaces, Values };

/** Turns a tag into a part, or into an array of them. `value` is what the app passed for it. */
export type RenderTag = (value: unknown, children: unknown[], attributes?: Values) => unknown;

export interface Translate<Scope = 'default'> {
  <Key extends MessageKey<Scope>, _Source = SourceText<Scope, Key>>(
    key: Key,
    ...values: ValuesParameter<Scope, Key>
  ): string;
  /** For view libraries: runs of text, and between them the values that are not text. */
  rich<Key extends MessageKey<Scope>, _Source = SourceText<Scope, Key>>(
    key: Key,
    ...values: ValuesParameter<Scope, Key, KindsWith<unknown, unknown>, [renderTag?: RenderTag]>
  ): unknown[];
  /** Itself, so that a scope can stand wherever an instance does. */
  t: Translate<Scope>;
}

export interface FormatterContext {
  args: FormatterArgument[];
  locale: string;
  /** This formatter's entry in `formatterConfig` for the locale. */
  config: unknown;
  /** What to give `Intl`: the locale or its stand-in, and then its fallbacks. */
  locales: string[];
  timeZone?: string;
}

// Declared as a method, so that a formatter may name a narrower type for its value.
export type Formatter = { format(value: unknown, context: FormatterContext): unknown }['format'];

export type ErrorCode = 'missing-key' | 'missing-value' | 'format-failed' | 'load-failed';

export interface I18nError {
  code: ErrorCode;
  locale: string;
  key?: string;
  /** Where a missing key was looked for. */
  namespaces?: readonly string[];
  /** The value that is missing, or could not be formatted. */
  argument?: string;
  cause?: unknown;
  /** The explanation, in development only. */
  message?: string;
}

export interface RenderOptions {
  /** Named formats, laid over the built-in ones. */
  formats?: Partial<Record<FormatKind, Record<string, FormatOptions>>>;
  /** Fixes the zone of dates and times, so that server and browser agree. */
  timeZone?: string;
  formatters?: Record<string, Formatter>;
  /** By locale, then by formatter. */
  formatterConfig?: Record<string, Record<string, unknown>>;
  onError?: (error: I18nError) => void;
}

export interface I18nOptions extends RenderOptions {
  locale: string;
  /** The project's `cdnUrl`. */
  cdnUrl?: string;
  /** Replaces `fetch`: gives the parsed JSON at a URL, or rejects. */
  load?: (url: string) => Promise<unknown>;
  /** Loaded from the start. Default: `default`. The plugin loads chunks instead. */
  namespaces?: readonly string[];
  /** The end of the fallback chain. The CDN and the plugin supply it; else it is `locale`. */
  sourceLocale?: string;
  /** Compiled messages of `locale`, for the namespace `default`. */
  messages?: Bundle;
  /** The element whose `lang` and `dir` follow the locale. Default: `<html>`; `null` for none. */
  root?: HTMLElement | null;
}

export interface I18n {
  /** The project's locale that serves the one asked for, such as `de` for `de-AT`. */
  readonly locale: string;
  /** Whether the first load, or the latest `setLocale`, is under way. */
  readonly isLoading: boolean;
  /** Resolves when the first load has ended. It never rejects. */
  readonly ready: Promise<void>;
  readonly t: Translate;
  readonly rich: Translate['rich'];
  scope<const Scope extends Namespaces = DefaultScope>(namespaces?: Scope): Translate<Scope>;
  /** An instance with a locale of its own, which shares this one's messages. */
  forLocale(locale: string): I18n;
  /** Loads, then switches. The last call wins, and a failed one leaves the locale as it is. */
  setLocale(locale: string): Promise<void>;
  loadNamespace(namespaces: Namespaces): Promise<void>;
  /** Calls back when the locale, the loading flag or a message may have changed. */
  subscribe(listener: () => void): () => void;
  /** @internal For the SDK's other imports. */
  readonly store: Store;
  /** @internal */
  readonly options: I18nOptions;
}
