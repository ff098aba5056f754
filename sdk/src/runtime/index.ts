import { createInstance } from './instance.ts';
import { addNamespace, createStore } from './store.ts';
import type { I18n, I18nOptions } from './types.ts';

export type { Bundle } from '../../../core/wire/cdn.ts';
export type { CompiledMessage } from '../../../core/wire/compiled-message.ts';
export type {
  ErrorCode,
  Formatter,
  FormatterContext,
  I18n,
  I18nError,
  I18nOptions,
  Namespaces,
  Translate,
  Values,
} from './types.ts';

/** Reads whole namespaces from `cdnUrl`, or the `messages` at hand. */
export function createI18n(options: I18nOptions): I18n {
  const { cdnUrl, load, locale, messages, namespaces = ['default'] } = options;
  const store = createStore({
    cdnUrl,
    load,
    sourceLocale: options.sourceLocale ?? (messages && locale),
  });
  for (const namespace of namespaces) addNamespace(store, namespace);
  return createInstance(store, options);
}
