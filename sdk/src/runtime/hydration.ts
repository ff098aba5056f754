import { fetchJson, namespacePath } from './files.ts';
import { own } from './records.ts';
import { ID_MARK } from './store.ts';
import type { I18n, I18nOptions } from './types.ts';

interface HandedFile {
  /** The ends of the URLs that it answers. */
  paths: string[];
  content: unknown;
}

/** Plain JSON. Escape `<` when you write it into a page. */
export interface HandOver {
  locale: string;
  files: HandedFile[];
}

/** What the plugin writes to `.vite/localoom-manifest.json` in the browser's build. */
export interface ClientManifest {
  /** Each chunk's compact IDs, sorted. */
  chunks: Record<string, string[]>;
  /** Entries and targets of an `import()`: the source module, the output file, the chunks. */
  routes: { module: string; file: string; isEntry: boolean; chunks: string[] }[];
}

/** With the plugin, which of the browser's chunks the page starts with. */
export interface RenderedPage {
  manifest: ClientManifest;
  /** The lazy modules that it rendered, as source paths or as URLs of output files. Default: all. */
  modules?: Iterable<string>;
}

/** On the server: the namespaces in use, and the page's chunks with the texts that it rendered. */
export async function handOver({ locale, store }: I18n, page?: RenderedPage): Promise<HandOver> {
  const bundles = store.messages[locale] ?? {};
  const chunks = (page ? chunksOf(page) : []).map(async (chunkId): Promise<HandedFile> => {
    const ids = page!.manifest.chunks[chunkId] ?? [];
    const content = Object.fromEntries(ids.map((id) => [id, own(bundles[ID_MARK], id)]));
    // In place of the built-in copy, and of the published bundle if that has the same texts.
    const paths = [`/chunks/${locale}/${chunkId}.json`, `/bundles/${await hashOf(content)}.json`];
    return { paths, content };
  });
  const files = await Promise.all(chunks);

  // A server that the plugin built has no namespace files: all its messages are in chunks.
  for (const name of store.baseUrl === undefined ? store.inUse : []) {
    const content = bundles[name];
    if (content) files.push({ paths: [namespacePath(locale, name)], content: { ...content } });
  }

  const index = await store.loads['']?.catch(() => undefined);
  if (index) files.push({ paths: ['/index.json'], content: index });
  return { locale, files };
}

function chunksOf({ manifest, modules }: RenderedPage): string[] {
  const names = modules && [...modules].map((name) => `/${name}`);
  const isRendered = ({ module, file, isEntry }: ClientManifest['routes'][number]): boolean =>
    isEntry ||
    !names ||
    names.some((name) => name.endsWith(`/${module}`) || name.endsWith(`/${file}`));
  return [...new Set(manifest.routes.filter(isRendered).flatMap(({ chunks }) => chunks))];
}

/** As `contentHash` in core/ids, which needs Node. */
async function hashOf(bundle: object): Promise<string> {
  const digest = await crypto.subtle.digest(
    'SHA-256',
    new TextEncoder().encode(JSON.stringify(bundle)),
  );
  return [...new Uint8Array(digest, 0, 10)]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');
}

/** In the browser: options for `createI18n` that answer its first loads from the hand-over. */
export function takeOver({ locale, files }: HandOver): Pick<I18nOptions, 'locale' | 'load'> {
  const unused = new Map(
    files.flatMap(({ paths, content }) => paths.map((path) => [path, content])),
  );

  async function load(url: string): Promise<unknown> {
    for (const [path, content] of unused) {
      if (!url.endsWith(path)) continue;
      // Once only, so that a live update asks the CDN.
      unused.delete(path);
      return content;
    }
    return fetchJson(url);
  }
  return { locale, load };
}
