/**
 * What the bundler plugin drives; apps never import it. The plugin makes one small module,
 *
 *     export const { createI18n, need, nameIds } = createChunkLoader({ …the build… });
 *
 * and resolves the app's `localoom` to it. Then:
 *
 * - A literal key becomes its compact ID behind a NUL, which no name can hold: `t('\0ab')`.
 * - Code that may ask by name first calls `nameIds('default', { 'errors.404': '\0ab' })`. Any other
 *   name loads its whole namespace, and subscribers render again.
 * - The entry calls `need(chunkIds)` for itself, which `i18n.ready` covers. An `import()` waits for
 *   `need` of the chunk and its static imports. If that rejects, the next call tries again.
 * - Built-in copies lie under `baseUrl`, which must change when they do. Chunks are at
 *   `/chunks/{locale}/{chunkId}.json`, keyed by bare compact ID. `/index.json` and
 *   `/compiled/{locale}/{namespace}.json` are as on the CDN, and are read only when that fails.
 * - A server build gives `load` and `locales`. All instances share the messages, and no locale.
 */
import type { Bundle, Manifest } from '../../../core/wire/cdn.ts';
import { createInstance } from './instance.ts';
import { report } from './report.ts';
import {
  addBundle,
  addNamespace,
  BY_ID,
  createStore,
  ID_MARK,
  loadLocale,
  once,
  table,
} from './store.ts';
import type { I18n, I18nOptions, RenderOptions, StoreOptions } from './types.ts';

export interface Build extends Pick<StoreOptions, 'cdnUrl' | 'load'> {
  id: string;
  /** Without a slash at the end. */
  baseUrl: string;
  sourceLocale: string;
  /** Saves a failed request when a visitor asks for `de-AT`. Leave it out where it is long. */
  locales?: string[];
  /** Only where not all locales are built in. */
  builtInLocales?: string[];
}

export interface ChunkLoader {
  createI18n(options: I18nOptions): I18n;
  need(chunkIds: string[]): Promise<unknown>;
  nameIds(namespace: string, markedIds: Record<string, string>): void;
}

export function createChunkLoader(build: Build): ChunkLoader {
  const store = createStore(build);
  const { cdnUrl, hashes } = store;
  const isBuiltIn = (locale: string): boolean => build.builtInLocales?.includes(locale) ?? true;
  let latestOptions: RenderOptions;

  /** Shows the built-in copy at once, and swaps in the manifest's bundle when that arrives. */
  async function loadChunk(chunkId: string, locale: string): Promise<void> {
    const id = `${locale}/${chunkId}`;

    // Without a hash, it takes the built-in copy.
    async function take(hash = ''): Promise<void> {
      if (hashes[id] === hash) return;
      const url = hash ? `${cdnUrl}/bundles/${hash}.json` : `${build.baseUrl}/chunks/${id}.json`;
      addBundle(store, locale, BY_ID, (await store.load(url)) as Bundle);
      hashes[id] = hash;
    }

    if (!cdnUrl) return take();

    const manifest = once(store, locale, () =>
      store.load(`${cdnUrl}/builds/${build.id}/${locale}.json`),
    ) as Promise<Manifest>;
    const update = async (): Promise<void> => take((await manifest).chunks[chunkId]);

    if (!(id in hashes) && isBuiltIn(locale)) await take().catch(() => {});
    if (!(id in hashes)) return update();
    update().catch((cause) => report(latestOptions, { code: 'load-failed', locale, cause }));
  }

  return {
    createI18n(options) {
      latestOptions = options;
      store.load = options.load ?? store.load;
      for (const namespace of options.namespaces ?? []) addNamespace(store, namespace);
      return createInstance(store, options);
    },

    need(chunkIds) {
      const names = chunkIds.map((chunkId) => {
        store.inUse.set(ID_MARK + chunkId, (locale) => loadChunk(chunkId, locale));
        return ID_MARK + chunkId;
      });
      const shown = Object.keys(store.users).filter((locale) => store.users[locale]);
      return Promise.all(
        shown.map((locale) =>
          loadLocale(store, locale, names).catch((error) => {
            if (isBuiltIn(locale)) throw error;
            // The CDN is down, and the app must go on without it.
            return loadLocale(store, build.sourceLocale, names);
          }),
        ),
      );
    },

    nameIds(namespace, markedIds) {
      Object.assign((store.ids[namespace] ??= table()), markedIds);
    },
  };
}
