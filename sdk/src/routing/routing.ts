import { own } from '../runtime/records.ts';
import { decoded, encoded, fillPattern, matchPattern, parameterNames } from './path-pattern.ts';
import type { Slugs } from './slugs.ts';

export interface RoutingOptions {
  locales: readonly string[];
  defaultLocale: string;
  /** Whether the default locale's paths have a prefix too. Default: yes. */
  prefixDefault?: boolean;
  /** Where the app lies on its host, such as `/shop`. The app's own paths leave it out. */
  base?: string;
  /** See `loadSlugs`. A function is asked each time. */
  slugs?: Slugs | (() => Slugs);
}

export interface ResolvedPath {
  /** Undefined where the address lacks a prefix that it needs. */
  locale: string | undefined;
  /** The app's own path. */
  path: string;
}

export interface Alternate {
  hreflang: string;
  href: string;
}

export interface Routing {
  readonly locales: readonly string[];
  readonly defaultLocale: string;
  /** `/de/das-team` gives `de` and `/team`. */
  resolve(pathname: string): ResolvedPath;
  /** `/team` gives `/de/das-team`. A query and a hash are kept. */
  localize(path: string, locale: string): string;
  /** The address of the same page in each locale, for `<link rel="alternate">`. */
  alternates(url: URL): Alternate[];
  /** Where to send a visitor who prefers a locale, unless the address is right as it is. */
  redirect(pathname: string, preferred: string): string | undefined;
}

type Pair = [from: string, to: string];

/** The longest match wins, and then the one with the fewest parameters. What follows it is kept. */
function translate(path: string, pairs: Pair[]): string | undefined {
  const segments = decoded(path).split('/');
  const depthOf = (pattern: string): number => pattern.split('/').length;
  const sorted = [...pairs].sort(
    ([a], [b]) => depthOf(b) - depthOf(a) || parameterNames(a).length - parameterNames(b).length,
  );
  for (const [from, to] of sorted) {
    const parameters = matchPattern(from, segments.slice(0, depthOf(from)).join('/'));
    if (parameters) {
      return encoded([fillPattern(to, parameters), ...segments.slice(depthOf(from))].join('/'));
    }
  }
  return undefined;
}

export function createRouting(options: RoutingOptions): Routing {
  const { locales, defaultLocale, prefixDefault = true, slugs = {} } = options;
  const base = options.base?.replace(/\/$/, '') ?? '';

  const pairsOf = (locale: string): Pair[] =>
    Object.entries(own(typeof slugs === 'function' ? slugs() : slugs, locale) ?? {});
  const pairsBack = (locale: string): Pair[] => pairsOf(locale).map(([own, shown]) => [shown, own]);

  function resolve(pathname: string): ResolvedPath {
    const inside = `${pathname}/`.startsWith(`${base}/`) ? pathname.slice(base.length) : pathname;
    const [, first = '', rest = ''] = /^\/*([^/]*)(.*)$/s.exec(inside)!;
    const prefix = locales.find((locale) => locale.toLowerCase() === first.toLowerCase());
    const locale = prefix ?? (prefixDefault ? undefined : defaultLocale);
    const shown = withOneSlash(prefix ? rest : inside);
    // The default locale's slug served until this locale's was translated.
    const path =
      translate(shown, pairsBack(locale ?? defaultLocale)) ??
      translate(shown, pairsBack(defaultLocale));
    return { locale, path: path ?? shown };
  }

  function localize(address: string, locale: string): string {
    const [, path = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(withOneSlash(address))!;
    const prefix = locale === defaultLocale && !prefixDefault ? '' : `/${locale}`;
    const shown = path === '/' ? '' : (translate(path, pairsOf(locale)) ?? path);
    return (base + prefix + shown || '/') + suffix;
  }

  return {
    locales,
    defaultLocale,
    resolve,
    localize,

    alternates({ origin, pathname }) {
      const { path } = resolve(pathname);
      // Without a prefix, an address leads each visitor to their own locale.
      const neutral = prefixDefault ? base + path : localize(path, defaultLocale);
      return [
        ...locales.map((locale) => ({ hreflang: locale, href: origin + localize(path, locale) })),
        { hreflang: 'x-default', href: origin + neutral },
      ];
    },

    redirect(pathname, preferred) {
      const { locale, path } = resolve(pathname);
      const isRoot = pathname === base || pathname === `${base}/`;
      const target = localize(path, isRoot ? preferred : (locale ?? preferred));
      // A slash at the end is the framework's business.
      const plain = (address: string): string => decoded(address).replace(/\/$/, '');
      return plain(target) === plain(pathname) ? undefined : target;
    },
  };
}

/** `//host` and `/\host` would lead to another site. */
function withOneSlash(path: string): string {
  return path.replace(/^[/\\]*/, '/');
}
