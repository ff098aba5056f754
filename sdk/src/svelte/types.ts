import type { I18nOptions, MessageKey, Values } from '../runtime/types.ts';
import type { SourceText, ValuesField } from '../runtime/typed-messages.ts';

export interface LocaleDictionary {
  [key: string]: LocaleDictionary | string | (string | LocaleDictionary)[] | null;
}

export type LocalesDictionary = Record<string, LocaleDictionary>;

export type MessagesLoader = () => Promise<unknown>;

export interface MessageObject {
  id: string;
  locale?: string;
  /** Accepted and without effect, as in svelte-i18n. */
  format?: string;
  default?: string;
  values?: Values;
}

type MessageOptions<Key> = Omit<MessageObject, 'id' | 'values'> & ValuesField<'default', Key>;

export interface MessageFormatter {
  <Key extends MessageKey, _Source = SourceText<'default', Key>>(
    id: Key,
    ...options: object extends ValuesField<'default', Key>
      ? [options?: MessageOptions<Key>]
      : [options: MessageOptions<Key>]
  ): string;
  /** With a text of its own, a key need not be in the catalog. */
  (id: string, options: Omit<MessageObject, 'id'> & { default: string }): string;
  (message: MessageObject): string;
}

export type MissingKeyHandler = (missing: {
  locale: string;
  id: string;
  defaultValue: string | undefined;
}) => string | void | undefined;

type CoreOptions = Pick<
  I18nOptions,
  'formats' | 'timeZone' | 'formatters' | 'formatterConfig' | 'onError' | 'cdnUrl' | 'load'
>;

export interface InitOptions extends CoreOptions {
  fallbackLocale: string;
  initialLocale?: string | null;
  /** Milliseconds before a switch turns `isLoading` on. Default: 200. */
  loadingDelay?: number;
  /** May give the text to show. */
  handleMissingMessage?: MissingKeyHandler;
  warnOnMissingMessages?: boolean;
  /** Whether tags in the dictionaries are plain text. Default: yes. */
  ignoreTag?: boolean;
  /** Whether the dictionaries may use pipes and attributes. */
  extensions?: boolean;
}
