import type { Bundle } from '../../../core/wire/cdn.ts';
import { matchLocale } from './match-locale.ts';
import { table, type Table } from './records.ts';

/** Starts every compact ID in built code and in the store. No key name may hold it. */
export const ID_MARK = '\0';

/** A key's name in the built-in namespace files, so that a build holds no name that it can spare. */
export const hashedName = (name: string): string =>
  ID_MARK + name.split('').reduce((hash, letter) => (hash * 65599 + letter.charCodeAt(0)) | 0, 1);

/** Where messages come from: the CDN's namespaces, a build's chunks, or nowhere. */
export interface Source {
  /** Canonical. */
  sourceLocale: string;
  locales?: string[];
  /** Only a build has it: where its built-in copies are. */
  baseUrl?: string;
  /** Loads namespaces, and chunks by their marked ID, in the locale that serves the one wanted. */
  fill?(wanted: string, names: string[]): Promise<unknown>;
}

/** The messages that instances share. It has no locale of its own. */
export interface Store extends Source {
  /** By locale, namespace and key. The messages of chunks stand under `ID_MARK` as a namespace. */
  messages: Table<Table<Bundle>>;
  /** The compact IDs of names that the code may ask for, by namespace. */
  ids: Table<Table<string>>;
  /** The namespaces and chunks that a locale needs before it can be shown. */
  inUse: Set<string>;
  /** How many instances show each locale. */
  users: Table<number>;
  /** Loads that are under way or done. */
  loads: Table<Promise<unknown>>;
  listeners: Set<() => void>;
  /** Counts the bundles that were added. */
  version: number;
}

export const createStore = <Given extends Source>(source: Given): Store & Given => ({
  ...source,
  messages: table(),
  ids: table(),
  inUse: new Set(),
  users: table(),
  loads: table(),
  listeners: new Set(),
  version: 0,
});

export const resolveLocale = (store: Store, wanted: string): string =>
  matchLocale(wanted, store.locales) ?? store.sourceLocale;

export function notify(listeners: Store['listeners']): void {
  for (const listener of listeners) listener();
}

export const bundlesOf = (store: Store, locale: string): Table<Bundle> =>
  (store.messages[locale] ??= table());

export function addBundle(store: Store, locale: string, namespace: string, bundle: Bundle): void {
  const bundles = bundlesOf(store, locale);
  bundles[namespace] = bundles[namespace] ? { ...bundles[namespace], ...bundle } : bundle;
  store.version++;
  notify(store.listeners);
}

/** Shares a load among all who ask for it. A failed one is forgotten, so it can be tried again. */
export function once<Result>(
  store: Store,
  id: string,
  load: () => Promise<Result>,
): Promise<Result> {
  const loading = (store.loads[id] ??= load());
  loading.catch(() => delete store.loads[id]);
  return loading as Promise<Result>;
}

export function loadEach(
  store: Store,
  wanted: string,
  names: string[],
  load: (locale: string, name: string) => Promise<unknown>,
): Promise<unknown> {
  const locale = resolveLocale(store, wanted);
  return Promise.all(
    names.map((name) => once(store, `${locale}/${name}`, () => load(locale, name))),
  );
}
