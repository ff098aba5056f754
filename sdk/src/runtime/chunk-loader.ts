/**
 * What the bundler plugin drives; apps never import it. The plugin gives the app this
 * `createI18n` in place of the usual one (see plugin/page/link.ts). Then:
 *
 * - A literal key becomes its compact ID behind a NUL, which no name can hold: `t('\0ab')`.
 * - Code that may ask by name first calls `nameIds('default', { 'errors.404': 'ab' })`. Any other
 *   name loads its whole namespace, and subscribers render again.
 * - The entry calls `need(chunkIds)` for itself, which `i18n.ready` covers. An `import()` waits for
 *   `need` of the chunk and its static imports. If that rejects, the next call tries again.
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
import { addBundle, createStore, ID_MARK, loadEach, once, type Source } from './store.ts';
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
  alias?: Source['alias'];
}

export interface ChunkLoader {
  createI18n(options: I18nOptions): I18n;
  need(chunkIds: string[]): Promise<unknown>;
  nameIds(namespace: string, ids: Record<string, string>): void;
}

export function createChunkLoader(build: Build): ChunkLoader {
  const { baseUrl, cdnUrl } = build;
  const store = createStore(build);
  const chunks = (store.chunks = table());
  const isBuiltIn = (locale: string): boolean => build.builtIn?.includes(locale) ?? true;
  let load = build.load ?? fetchJson;

  /** From the CDN, or else the built-in copy. */
  const loadFile = (path: string): Promise<unknown> =>
    load((cdnUrl ?? baseUrl) + path).catch(() => load(baseUrl + path));

  /** Shows the built-in copy at once, and swaps in the manifest's bundle when that arrives. */
  async function loadChunk(locale: string, chunkId: string): Promise<void> {
    const id = `${locale}/${chunkId}`;

    // Without a hash, it takes the built-in copy.
    async function take(hash = ''): Promise<void> {
      if (chunks[id]?.[0] === hash) return;
      const bundle = (await load(
        hash ? `${cdnUrl}/bundles/${hash}.json` : `${baseUrl}/chunks/${id}.json`,
      )) as Bundle;
      chunks[id] = [hash, bundle];
      addBundle(store, locale, ID_MARK, bundle);
    }

    if (!cdnUrl) return take();

    const manifest = once(store, locale, () => load(`${cdnUrl}/builds/${build.id}/${locale}.json`));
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

  return {
    createI18n(options) {
      load = options.load ?? load;
      return createInstance(store, options);
    },

    need(chunkIds) {
      const names = chunkIds.map((chunkId) => ID_MARK + chunkId);
      for (const name of names) store.inUse.add(name);
      return Promise.all(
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
    },

    nameIds(namespace, ids) {
      store.ids[namespace] = { ...store.ids[namespace], ...ids };
    },
  };
}
