/**
 * What the bundler plugin drives; apps never import it. The plugin gives the app this
 * `createI18n` in place of the usual one (see plugin/page-code.ts). Then:
 *
 * - A literal key becomes its compact ID behind a NUL, which no name can hold: `t('\0ab')`.
 * - Code that may ask by name first pushes its IDs, as in `{ 'errors.404': 'ab' }`. Any
 *   other name loads its whole namespace, and subscribers render again.
 * - The entry pushes its own route, which `i18n.ready` covers. An `import()` pushes that of its
 *   target, and waits. If that rejects, the next call tries again.
 * - Built-in copies lie under `baseUrl`, which must change when they do. Chunks are at
 *   `/chunks/{locale}/{chunkId}.json`, keyed by bare compact ID. `/index.json` and
 *   `/compiled/{locale}/{namespace}.json` are as on the CDN, and are read only when that fails.
 * - A server build gives `load` and `locales`. All instances share the messages, and no locale.
 */
import type { Bundle, CdnIndex, Manifest } from '../../../core/wire/cdn.ts';
import { fetchJson, namespacePath } from './files.ts';
import { createInstance } from './instance.ts';
import { matchLocale } from './match-locale.ts';
import { table } from './records.ts';
import { addBundle, createStore, ID_MARK, loadEach, once } from './store.ts';
import type { I18n, I18nOptions } from './types.ts';

export interface Build {
  id: string;
  /** URLs have no slash at the end. */
  baseUrl: string;
  cdnUrl?: string;
  sourceLocale: string;
  /** Sorted. Saves a failed request when a visitor asks for `de-AT`. Leave it out where it is long. */
  locales?: string[];
  /** Only where not all locales are built in. */
  builtIn?: string[];
  load?: I18nOptions['load'];
}

/** Asks for a route's chunks, and gives IDs by namespace and name. */
export type Request = [route: string, names?: [string, Record<string, string>][]];

/**
 * A global array, in which the output files meet, so that none has to import the one that changes
 * with every translation. It holds the requests that were made before the runtime ran.
 */
export interface Page extends Omit<Request[], 'push'> {
  build(): Build;
  /** Chunk IDs by route. */
  routes: Record<string, string[]>;
  push(request: Request): unknown;
}

/** Answers the page's requests from now on, and gives the app's `createI18n`. */
export function link(page: Page): (options: I18nOptions) => I18n {
  const store = createStore(page.build());
  const { baseUrl, cdnUrl } = store;
  // The URL of the present bundle of each `{locale}/{chunkId}`.
  const chunks = table<string>();
  const isBuiltIn = (locale: string): boolean => store.builtIn?.includes(locale) ?? true;
  let load = store.load ?? fetchJson;

  /** From the CDN, or else the built-in copy. */
  const loadFile = (path: string): Promise<unknown> =>
    load((cdnUrl ?? baseUrl) + path).catch(() => load(baseUrl + path));

  /** Shows the built-in copy at once, and swaps in the manifest's bundle when that arrives. */
  async function loadChunk(locale: string, chunkId: string): Promise<void> {
    const id = `${locale}/${chunkId}`;

    // Without a hash, it takes the built-in copy.
    async function take(hash?: string): Promise<void> {
      const url = hash ? `${cdnUrl}/bundles/${hash}.json` : `${baseUrl}/chunks/${id}.json`;
      if (chunks[id] !== url) {
        addBundle(store, locale, ID_MARK, (await load(url)) as Bundle);
        chunks[id] = url;
      }
    }

    if (!cdnUrl) return take();

    const manifest = once(store, locale, () => load(`${cdnUrl}/builds/${store.id}/${locale}.json`));
    if (!chunks[id] && isBuiltIn(locale)) await take().catch(() => {});

    const update = manifest.then((file) => take((file as Manifest).chunks[chunkId]));
    if (!chunks[id]) return update;
    // The page has its messages, so a CDN that is down is no error.
    update.catch(() => {});
  }

  async function loadName(locale: string, name: string): Promise<void> {
    if (name[0] === ID_MARK) return loadChunk(locale, name.slice(1));
    // In use only once it has loaded, or a namespace that does not exist would fail every switch.
    store.inUse.delete(name);
    addBundle(store, locale, name, (await loadFile(namespacePath(locale, name))) as Bundle);
    store.inUse.add(name);
  }

  // A build need not list its locales: it tries the one wanted, and reads the index if that fails.
  // It also reads it for a locale that its list lacks, which may have been published since.
  store.fill = async (wanted, names) => {
    try {
      if (!cdnUrl || matchLocale(wanted, store.locales)) {
        return await loadEach(store, wanted, names, loadName);
      }
    } catch {
      // The index tells which locale serves the one wanted.
    }
    store.locales = ((await loadFile('/index.json')) as CdnIndex).locales.sort();
    return loadEach(store, wanted, names, loadName);
  };

  page.push = ([route, tables = []]) => {
    for (const [namespace, ids] of tables)
      store.ids[namespace] = { ...store.ids[namespace], ...ids };
    const names = (page.routes[route] ?? []).map((chunkId) => ID_MARK + chunkId);
    for (const name of names) store.inUse.add(name);

    const loading = Promise.all(
      Object.keys(store.users).map(
        (locale) =>
          store.users[locale] &&
          store.fill!(locale, names).catch((error) => {
            if (isBuiltIn(locale)) throw error;
            // The CDN is down, and the app must go on without it.
            return store.fill!(store.sourceLocale, names);
          }),
      ),
    );
    // Only an import waits for it, and hears of a failure.
    loading.catch(() => {});
    return loading;
  };
  page.map(page.push);

  return (options) => {
    load = options.load ?? load;
    return createInstance(store, options);
  };
}
