/** The exports of svelte-i18n. */
import { derived, type Readable } from 'svelte/store';
import type { I18n } from '../runtime/types.ts';
import { revision } from './catalog.ts';
import { dictionary } from './dictionaries.ts';
import {
  getDateFormatter,
  getNumberFormatter,
  getTimeFormatter,
  type FormatterOptions,
} from './intl-formatters.ts';
import { formatMessage, getJson } from './messages.ts';
import { currentScope, pageScope, scoped } from './scope.ts';
import type { MessageFormatter, MessageObject } from './types.ts';

export { addMessages, dictionary, locales } from './dictionaries.ts';
export { register } from './loaders.ts';
export * from './locale-getters.ts';
export { init, isLoading, locale, waitLocale } from './locale.ts';
export { getMessageFormatter } from './messages.ts';
export type { InitOptions, LocaleDictionary, MessageFormatter, MessageObject } from './types.ts';
export { getDateFormatter, getNumberFormatter, getTimeFormatter };

/** Gives a new function whenever its results may differ. */
function functionStore<Args extends unknown[], Result>(
  call: (...args: Args) => Result,
): Readable<(...args: Args) => Result> {
  const anew =
    () =>
    (...args: Args) =>
      call(...args);
  return scoped((scope) => derived([scope.locale, dictionary, revision], anew));
}

export const format = functionStore(formatMessage) as Readable<MessageFormatter>;
export { format as _, format as t };

export const json = functionStore(getJson);

export const number = functionStore(
  (value: number | bigint, options?: FormatterOptions<Intl.NumberFormatOptions>) =>
    getNumberFormatter(options).format(value),
);

export const date = functionStore(
  (value: Date | number, options?: FormatterOptions<Intl.DateTimeFormatOptions>) =>
    getDateFormatter(options).format(value),
);

export const time = functionStore(
  (value: Date | number, options?: FormatterOptions<Intl.DateTimeFormatOptions>) =>
    getTimeFormatter(options).format(value),
);

/** A store's function, for code outside components. `freeze` ends the subscription. */
export function unwrapFunctionStore<Call extends (...args: never[]) => unknown>(
  store: Readable<Call>,
): Call & { freeze(): void } {
  let latest: Call;
  const freeze = store.subscribe((call) => (latest = call));
  return Object.assign(((...args) => latest(...args)) as Call, { freeze });
}

export function defineMessages<Messages extends Record<string, MessageObject>>(
  messages: Messages,
): Messages {
  return messages;
}

/** The instance behind the stores, for `watchReleases` and other namespaces. Call `init` first. */
export function getI18n(): I18n {
  const reader = currentScope().reader ?? pageScope.reader;
  if (reader) return reader;
  throw new Error('[localoom] getI18n() needs init(), and the plugin or a cdnUrl.');
}
