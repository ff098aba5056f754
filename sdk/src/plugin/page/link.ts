/**
 * Runs in the page, and joins the chunk loader to what the plugin wrote into the output files. They
 * meet in a global array, so that no file has to import the one that changes with every translation.
 */
import { type Build, type ChunkLoader, createChunkLoader } from '../../runtime/chunk-loader.ts';
import { hashedName } from './hashed-name.ts';

/** Asks for a route's chunks, and gives IDs by namespace and name. */
export type Request = [route: string, names?: [string, Record<string, string>][]];

/** Holds the requests that were made before the runtime ran. */
export interface Page extends Omit<Request[], 'push'> {
  build(): Build;
  /** Chunk IDs by route. */
  routes: Record<string, string[]>;
  push(request: Request): unknown;
}

export function link(page: Page): ChunkLoader['createI18n'] {
  const { createI18n, need, nameIds } = createChunkLoader({ ...page.build(), alias: hashedName });
  page.push = ([route, names]) => {
    names?.map((table) => nameIds(...table));
    const loading = need(page.routes[route] ?? []);
    // Only an import waits for it, and hears of a failure.
    loading.catch(() => {});
    return loading;
  };
  page.map(page.push);
  return createI18n;
}
