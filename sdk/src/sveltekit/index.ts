import { createRouting, type Routing, type RoutingOptions } from '../routing/routing.ts';
import { loadSlugs, type SlugOptions, type Slugs } from '../routing/slugs.ts';
import { openCatalog } from '../svelte/catalog.ts';
import { readPageState } from '../svelte/page-state.ts';

export interface KitRoutingOptions
  extends Omit<RoutingOptions, 'slugs'>, Partial<Omit<SlugOptions, 'locales'>> {}

export interface KitRouting extends Routing {
  /** The `reroute` hook. */
  reroute(event: { url: URL }): Promise<string>;
  /** @internal The slugs of the latest release. */
  slugs(): Promise<Slugs>;
}

/** Routing whose slugs follow the catalog. The browser gets them with the page. */
export function createKitRouting(options: KitRoutingOptions): KitRouting {
  const { locales, defaultLocale, paths = [], namespace, base = '' } = options;
  const handed = readPageState()?.slugs;
  let slugs = handed ?? {};
  let loading: Promise<unknown> | undefined;
  let loadedVersion: number | undefined;

  async function currentSlugs(): Promise<Slugs> {
    const reader = !handed && paths.length > 0 && openCatalog(defaultLocale);
    // A browser keeps the addresses that it has shown.
    const isStale = reader && !globalThis.document && loadedVersion !== reader.store.version;
    if (reader && (!loading || isStale)) {
      loadedVersion = reader.store.version;
      loading = loadSlugs(reader, { locales, paths, namespace }).then((all) => (slugs = all));
    }
    await loading;
    return slugs;
  }

  const routing = createRouting({ ...options, slugs: () => slugs });
  return {
    ...routing,
    slugs: currentSlugs,
    async reroute({ url }) {
      await currentSlugs();
      const isInside = `${url.pathname}/`.startsWith(`${base}/`);
      return isInside ? base + routing.resolve(url.pathname).path : url.pathname;
    },
  };
}
