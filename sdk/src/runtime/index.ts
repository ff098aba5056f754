import type { Bundle, CdnIndex } from '../../../core/wire/cdn.ts';
import { fetchJson, namespacePath } from './files.ts';
import { createInstance } from './instance.ts';
import { matchLocale } from './match-locale.ts';
import { addBundle, createStore, loadEach, once, resolveLocale } from './store.ts';
import type { I18n, I18nOptions } from './types.ts';

export type { Bundle };
export type { CompiledMessage } from '../../../core/wire/compiled-message.ts';
export type {
  ErrorCode,
  Formatter,
  FormatterContext,
  I18n,
  I18nError,
  I18nOptions,
  MessageKey,
  Namespaces,
  Translate,
  Values,
} from './types.ts';

/** Reads whole namespaces from `cdnUrl`, or the `messages` at hand. */
export function createI18n(options: I18nOptions): I18n {
  const { locale, messages, load = fetchJson, namespaces = ['default'] } = options;
  const cdnUrl = options.cdnUrl?.replace(/\/$/, '');
  const sourceLocale = matchLocale(options.sourceLocale ?? (messages ? locale : '')) ?? 'en';
  const store = createStore({ sourceLocale });

  if (cdnUrl) {
    store.fill = async (wanted, names) => {
      const index = (await once(store, '', () => load(`${cdnUrl}/index.json`))) as CdnIndex;
      store.locales = index.locales.sort();
      store.sourceLocale = index.sourceLocale;

      const published = names.filter((name) => index.namespaces.includes(name));
      return loadEach(store, wanted, published, async (locale, name) =>
        addBundle(
          store,
          locale,
          name,
          (await load(cdnUrl + namespacePath(locale, name))) as Bundle,
        ),
      );
    };
  }
  for (const name of namespaces) store.inUse.add(name);
  if (messages) addBundle(store, resolveLocale(store, locale), 'default', messages);
  return createInstance(store, options);
}

/** Adds compiled messages for an instance and all that share its messages. */
export function addMessages(
  { store }: I18n,
  locale: string,
  messages: Bundle,
  namespace = 'default',
): void {
  addBundle(store, resolveLocale(store, locale), namespace, messages);
}
