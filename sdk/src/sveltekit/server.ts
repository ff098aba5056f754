import { AsyncLocalStorage } from 'node:async_hooks';
import { get } from 'svelte/store';
import { detectLocale, fromCookie, fromNavigator, type Detector } from '../routing/detect.ts';
import { handOver, type ClientManifest } from '../runtime/hydration.ts';
import { watchReleases } from '../runtime/live.ts';
import { matchLocale, textDirection } from '../runtime/match-locale.ts';
import { locales } from '../svelte/dictionaries.ts';
import { switchLocale } from '../svelte/locale.ts';
import { PAGE_STATE_ID, type PageState } from '../svelte/page-state.ts';
import { createScope, pageScope, setRequestScopes, type Scope } from '../svelte/scope.ts';
import { settings } from '../svelte/settings.ts';
import type { KitRouting } from './index.ts';

/** The plugin writes it in once the browser's build is done. */
declare const __LOCALOOM_CLIENT_MANIFEST__: ClientManifest | undefined;

export interface HandleOptions {
  /** Takes the locale from the address, and redirects to the right one. */
  routing?: KitRouting;
  /** For an address without a locale. Default: the cookie `locale`, then `Accept-Language`. */
  detectors?: Detector[];
  /** Milliseconds between looks for a new release; 0 for none. Default: a minute. */
  interval?: number;
}

/** The parts of SvelteKit's types that the hook uses. */
interface RequestEvent {
  request: Request;
  url: URL;
  route: { id: string | null };
  isDataRequest: boolean;
}

interface ResolveOptions {
  preload(file: { type: string; path: string }): boolean;
  transformPageChunk(chunk: { html: string; done: boolean }): Promise<string>;
}

export type Handle = <Event extends RequestEvent>(input: {
  event: Event;
  resolve(event: Event, options?: ResolveOptions): Response | Promise<Response>;
}) => Promise<Response>;

const requests = new AsyncLocalStorage<Scope>();

/** The `handle` hook: within it, the stores of `localoom/svelte` have the request's own locale. */
export function createHandle(options: HandleOptions = {}): Handle {
  const { routing, detectors = [fromCookie(), fromNavigator()], interval = 60_000 } = options;
  let isWatching = interval === 0;
  setRequestScopes(() => requests.getStore());

  return async ({ event, resolve }) => {
    const { request, url } = event;
    const fallback = routing?.defaultLocale ?? settings.fallbackLocale;
    if (!fallback) throw new Error('[localoom] Import the module that calls init() in the hooks.');
    const available = routing?.locales ?? get(locales);
    const preferred = (): string => detectLocale(detectors, { available, fallback, request });

    const slugs = await routing?.slugs();
    const location = routing && redirectFor(event, routing, preferred);
    if (location) {
      const headers = {
        location: location + new URL(request.url).search,
        vary: 'Accept-Language, Cookie',
      };
      return new Response(null, { status: 307, headers });
    }

    const scope = createScope();
    const inAddress = routing?.resolve(url.pathname).locale;
    await switchLocale(scope, inAddress ?? preferred());
    if (!isWatching && pageScope.reader?.store.fill) {
      isWatching = true;
      watchReleases(pageScope.reader, { interval });
    }
    const response = await requests.run(scope, () => resolve(event, pageOptions(scope, slugs)));
    if (!inAddress && response.headers.get('content-type')?.startsWith('text/html')) {
      response.headers.append('vary', 'Accept-Language, Cookie');
    }
    return response;
  };
}

function redirectFor(
  { request, url, route, isDataRequest }: RequestEvent,
  routing: KitRouting,
  preferred: () => string,
): string | undefined {
  if (isDataRequest || !route.id || !['GET', 'HEAD'].includes(request.method)) return undefined;
  const { locale, path } = routing.resolve(url.pathname);
  const isPage = request.headers.get('accept')?.includes('text/html') && !/\.\w+$/.test(path);
  if (!locale && !isPage && path !== '/') return undefined;
  // A link within the site to a `/` that is the default locale's page means that page.
  const isFromInside = request.headers.get('referer')?.startsWith(`${url.origin}/`);
  return routing.redirect(url.pathname, locale && isFromInside ? locale : preferred());
}

function pageOptions(scope: Scope, slugs: PageState['slugs']): ResolveOptions {
  const modules: string[] = [];
  let page = '';
  return {
    preload({ type, path }) {
      if (type === 'js') modules.push(path);
      return type === 'js' || type === 'css';
    },
    async transformPageChunk({ html, done }) {
      page += html;
      if (!done) return '';
      const manifest =
        typeof __LOCALOOM_CLIENT_MANIFEST__ === 'undefined'
          ? undefined
          : __LOCALOOM_CLIENT_MANIFEST__;
      // A page without scripts has no use for messages.
      const handed =
        scope.reader && modules.length > 0
          ? await handOver(
              scope.reader,
              manifest && { manifest, modules: [...modules, ...errorPages(manifest)] },
            )
          : undefined;
      return withState(page, { files: handed?.files ?? [], locale: scope.current ?? '', slugs });
    },
  };
}

/** SvelteKit loads the root error page with every page, and does not preload it. */
function errorPages({ routes }: ClientManifest): string[] {
  return routes.map(({ module }) => module).filter((module) => module.endsWith('/nodes/1.js'));
}

function withState(html: string, state: PageState): string {
  const tag = matchLocale(state.locale) ?? 'en';
  const json = JSON.stringify(state).replaceAll('<', '\\u003c');
  return html
    .replace(/<html\b([^>]*)>/i, (_, attributes: string) => {
      const others = attributes.replace(/\s(?:lang|dir)=(?:"[^"]*"|'[^']*'|\S*)/gi, '');
      return `<html lang="${tag}" dir="${textDirection(tag)}"${others}>`;
    })
    .replace(
      /<\/head>/i,
      (end) => `<script type="application/json" id="${PAGE_STATE_ID}">${json}</script>${end}`,
    );
}
