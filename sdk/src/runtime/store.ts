import type { Bundle, CdnIndex } from '../../../core/wire/cdn.ts';
import { matchLocale } from './match-locale.ts';
import type { StoreOptions } from './types.ts';

/** Starts every compact ID in built code and in the store. No key name may hold it. */
export const ID_MARK = '\0';

/** Stands in the place of a namespace for the messages of chunks. */
export const BY_ID = '';

/** Loads one namespace or chunk in a locale. */
export type Loader = (locale: string) => Promise<unknown>;

/** The messages that instances share. It has no locale of its own. */
export interface Store extends Omit<StoreOptions, 'namespaces'>, Partial<CdnIndex> {
  /** Where the built-in copies lie. */
  baseUrl?: string;
  load(url: string): Promise<unknown>;
  /** By locale, namespace and key. */
  messages: Table<Table<Bundle>>;
  /** The marked compact IDs of names that the code may ask for, by namespace. */
  ids: Table<Table<string>>;
  /** The namespaces, and the chunks by marked ID, that a locale needs before it can be shown. */
  inUse: Map<string, Loader>;
  /** How many instances show each locale. */
  users: Table<number>;
  /** The hash of the bundle held for each `{locale}/{chunkId}`; empty for the built-in copy. */
  hashes: Table<string>;
  /** Loads that are under way or done. */
  loads: Map<string, Promise<unknown>>;
  listeners: Set<() => void>;
  /** Counts the bundles that were added. */
  version: number;
}

type Table<Value> = Record<string, Value>;

/** Without a prototype, so that `constructor` and `__proto__` are names like any other. */
export function table<Value>(): Table<Value> {
  return Object.create(null);
}

export function createStore(options: Partial<Store>): Store {
  return {
    ...options,
    cdnUrl: options.cdnUrl?.replace(/\/$/, ''),
    load: options.load ?? fetchJson,
    messages: table(),
    ids: table(),
    inUse: new Map(),
    users: table(),
    hashes: table(),
    loads: new Map(),
    listeners: new Set(),
    version: 0,
  };
}

async function fetchJson(url: string): Promise<unknown> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} ${url}`);
  return response.json();
}

export function notify(store: Store): void {
  for (const listener of store.listeners) listener();
}

export function bundleOf(store: Store, locale: string, namespace: string): Bundle {
  return ((store.messages[locale] ??= table())[namespace] ??= table());
}

export function addBundle(store: Store, locale: string, namespace: string, bundle: Bundle): void {
  const held = bundleOf(store, locale, namespace);
  const mark = namespace === BY_ID ? ID_MARK : '';
  for (const key in bundle) held[mark + key] = bundle[key]!;
  store.version++;
  notify(store);
}

/** Shares a load among all who ask for it. A failed one is forgotten, so it can be tried again. */
export function once<Result>(
  store: Store,
  id: string,
  load: () => Promise<Result>,
): Promise<Result> {
  if (!store.loads.has(id)) {
    const loading = load();
    store.loads.set(id, loading);
    loading.catch(() => store.loads.delete(id));
  }
  return store.loads.get(id) as Promise<Result>;
}

/** From the CDN, or else the built-in copy. */
function loadFile<File>(store: Store, path: string): Promise<File> {
  const { cdnUrl, baseUrl } = store;
  return store.load((cdnUrl ?? baseUrl) + path).catch((error) => {
    if (!cdnUrl || !baseUrl) throw error;
    return store.load(baseUrl + path);
  }) as Promise<File>;
}

export function addNamespace(store: Store, namespace: string): void {
  store.inUse.set(namespace, async (locale) => {
    if (!(store.cdnUrl ?? store.baseUrl) || store.namespaces?.includes(namespace) === false) return;
    const path = `/compiled/${locale}/${namespace.replace(/[^/]+/g, encodeURIComponent)}.json`;
    addBundle(store, locale, namespace, await loadFile(store, path));
  });
}

export function resolveLocale(store: Store, wanted: string): string {
  return matchLocale(wanted, store.locales) ?? matchLocale(store.sourceLocale!) ?? 'en';
}

/** Loads namespaces and chunks in use, and gives the locale that serves the one wanted. */
export async function loadLocale(store: Store, wanted: string, names?: string[]): Promise<string> {
  const loadIndex = async (): Promise<unknown> =>
    Object.assign(store, await once(store, '', () => loadFile(store, '/index.json')));

  const loadAll = async (): Promise<string> => {
    const locale = resolveLocale(store, wanted);
    await Promise.all(
      (names ?? [...store.inUse.keys()]).map((name) =>
        once(store, `${locale}/${name}`, () => store.inUse.get(name)!(locale)),
      ),
    );
    return locale;
  };

  // A build carries no list of locales. It tries the one wanted, and reads the index if that fails.
  await (store.cdnUrl && !store.baseUrl && loadIndex());
  return store.baseUrl ? loadAll().catch(() => loadIndex().then(loadAll)) : loadAll();
}
