import { fetchJson, namespacePath } from './files.ts';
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

/** On the server: the messages in use, or of the plugin's chunks only those given. */
export async function handOver({ locale, store }: I18n, chunkIds?: string[]): Promise<HandOver> {
  const files: HandedFile[] = [];

  for (const name of store.inUse) {
    if (name[0] !== ID_MARK) {
      const content = store.messages[locale]?.[name];
      if (content) files.push({ paths: [namespacePath(locale, name)], content: { ...content } });
    } else if (chunkIds?.includes(name.slice(1)) ?? true) {
      const id = `${locale}/${name.slice(1)}`;
      const [hash, content] = store.chunks?.[id] ?? [];
      // Also in place of the built-in copy, so that the first render has the server's texts.
      const paths = [`/chunks/${id}.json`, ...(hash ? [`/bundles/${hash}.json`] : [])];
      if (content) files.push({ paths, content });
    }
  }

  const index = await store.loads['']?.catch(() => undefined);
  if (index) files.push({ paths: ['/index.json'], content: index });
  return { locale, files };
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
