/** The compiled messages that the plugin or a `cdnUrl` brings, beside the app's own dictionaries. */
// By the package's name, because the plugin answers that import with its chunk loader.
import { createI18n } from 'localoom';
import { writable, type Writable } from 'svelte/store';
import type { Bundle } from '../../../core/wire/cdn.ts';
import type { CompiledMessage } from '../../../core/wire/compiled-message.ts';
import { takeOver } from '../runtime/hydration.ts';
import { matchLocale } from '../runtime/match-locale.ts';
import { own } from '../runtime/records.ts';
import { report } from '../runtime/report.ts';
import {
  addBundle,
  bundlesOf,
  hashedName,
  ID_MARK,
  resolveLocale,
  type Store,
} from '../runtime/store.ts';
import type { I18n } from '../runtime/types.ts';
import { readPageState } from './page-state.ts';
import { pageScope, type Scope } from './scope.ts';
import { settings } from './settings.ts';

/** What `$locales/de` holds under `ID_MARK`. */
export type CompiledLocale = [byName: Bundle, idsByName: Record<string, string>];

/** Counts the changes of the catalog's messages. */
export const revision: Writable<number> = writable(0);

/** Those that arrive before the catalog opens. */
const waiting: [string, CompiledLocale][] = [];
const complete = new Set<string>();
/** For calls that name a locale of their own. */
const otherReaders = new Map<string, I18n>();

/** The page's instance, where there is a catalog. It opens with the first locale that is set. */
export function openCatalog(locale: string): I18n | undefined {
  if (pageScope.reader) return pageScope.reader;

  const state = readPageState();
  const reader = createI18n({
    ...settings,
    ...(state && takeOver(state)),
    locale,
    root: null,
    onError: (error) => report(settings, error),
  }) as I18n;
  if (!reader.store.fill) return undefined;

  pageScope.reader = reader;
  reader.store.listeners.add(() => revision.update((count) => count + 1));
  for (const [each, compiled] of waiting.splice(0)) addCompiled(each, compiled);
  return reader;
}

export function addCompiled(locale: string, compiled: CompiledLocale): void {
  const store = pageScope.reader?.store;
  if (!store) return void waiting.push([locale, compiled]);

  const [byName, ids] = compiled;
  const tag = resolveLocale(store, locale);
  const byId = Object.entries(ids).map(([name, id]) => [id, own(byName, name)]);
  store.ids.default = { ...ids, ...store.ids.default };
  complete.add(tag);
  // What has been loaded may be newer.
  addBundle(store, tag, ID_MARK, {
    ...Object.fromEntries(byId),
    ...bundlesOf(store, tag)[ID_MARK],
  });
}

export function hasLocale(store: Store, locale: string): boolean {
  return !!matchLocale(locale, store.locales);
}

/** The catalog's locale that serves one, or else the app's fallback locale. */
export function catalogLocale(store: Store, locale: string): string {
  return resolveLocale(store, hasLocale(store, locale) ? locale : (settings.fallbackLocale ?? ''));
}

/** Whether the app's code carries all of a locale's messages. */
export function isAtHand(store: Store, locale: string): boolean {
  return complete.has(catalogLocale(store, locale));
}

/** Loads a locale for a scope. Gives whether that worked. */
export async function switchReader(scope: Scope, locale: string): Promise<boolean> {
  const { store, forLocale } = pageScope.reader!;
  const wanted = catalogLocale(store, locale);
  const reader = (scope.reader ??= forLocale(wanted));
  await reader.setLocale(wanted);
  // The load may have told which locales there are.
  if (catalogLocale(store, locale) !== resolveLocale(store, wanted)) {
    await reader.setLocale(catalogLocale(store, locale));
  }
  return reader.locale === catalogLocale(store, locale);
}

export function readerFor(scope: Scope, locale: string): I18n | undefined {
  const reader = scope.reader ?? pageScope.reader;
  if (!reader || (locale === scope.current && reader.locale === locale)) return reader;

  const tag = catalogLocale(reader.store, locale);
  if (reader.locale === tag) return reader;
  if (!otherReaders.has(tag)) otherReaders.set(tag, reader.forLocale(tag));
  return otherReaders.get(tag);
}

/** By marked ID or by name, among the messages that are loaded. */
export function findCompiled(
  store: Store,
  locale: string,
  key: string,
): CompiledMessage | undefined {
  const bundles = bundlesOf(store, locale);
  const id = key[0] === ID_MARK ? key.slice(1) : own(store.ids.default, key);
  return (
    (id && own(bundles[ID_MARK], id)) ??
    own(bundles.default, key) ??
    own(bundles.default, hashedName(key))
  );
}

/** After a miss: starts what could still bring the key, and gives whether anything is under way. */
export function mayArrive(reader: I18n, key: string): boolean {
  const { store, locale } = reader;
  if (reader.isLoading) return true;
  if (key[0] === ID_MARK || own(store.ids.default, key) || bundlesOf(store, locale).default) {
    return false;
  }
  // Also after a failure, so that the key is then shown as missing.
  reader.loadNamespace('default').then(() => revision.update((count) => count + 1));
  return true;
}

/** The loaded names that start with a prefix. */
export function namesUnder({ store, locale }: I18n, prefix: string): string[] {
  const names = Object.keys({ ...store.ids.default, ...bundlesOf(store, locale).default });
  return names.filter((name) => name.startsWith(prefix));
}
