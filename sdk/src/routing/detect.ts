import type { I18n } from '../runtime/types.ts';
import { acceptedLocale, nearestLocale } from './negotiate.ts';

/** What is known of a visitor, from a request or from the browser. */
export interface Visit {
  url?: URL;
  cookie?: string | null;
  acceptLanguage?: string | null;
}

/** Gives one of the available locales, or nothing. */
export type Detector = (visit: Visit, available: readonly string[]) => string | undefined;

/** A `Request` will do. */
export interface RequestLike {
  url: string;
  headers: { get(name: string): string | null };
}

export interface DetectOptions {
  available: readonly string[];
  fallback: string;
  /** On a server. Without it, the detectors read the browser. */
  request?: RequestLike;
}

const YEAR = 365 * 24 * 60 * 60;

/** The first detector that finds an available locale wins. */
export function detectLocale(
  detectors: readonly Detector[],
  { available, fallback, request }: DetectOptions,
): string {
  const visit = request ? visitOf(request) : browserVisit();
  const ordered = available.includes(fallback) ? [fallback, ...available] : available;
  for (const detect of detectors) {
    const found = detect(visit, ordered);
    if (found) return found;
  }
  return fallback;
}

function visitOf({ url, headers }: RequestLike): Visit {
  return {
    url: new URL(url, 'http://localhost'),
    cookie: headers.get('cookie'),
    acceptLanguage: headers.get('accept-language'),
  };
}

function browserVisit(): Visit {
  if (!globalThis.document) return {};
  return {
    url: new URL(location.href),
    cookie: document.cookie,
    acceptLanguage: navigator.languages.join() || navigator.language,
  };
}

function detector(read: (visit: Visit) => string | null | undefined): Detector {
  return (visit, available) => {
    const wanted = read(visit);
    return wanted ? nearestLocale(wanted, available) : undefined;
  };
}

/** The browser's languages; on a server, `Accept-Language`. */
export function fromNavigator(): Detector {
  return ({ acceptLanguage }, available) => acceptedLocale(acceptLanguage ?? '', available);
}

export function fromCookie(name = 'locale'): Detector {
  return detector(({ cookie }) =>
    cookie
      ?.split(/;\s*/)
      .find((pair) => pair.startsWith(`${name}=`))
      ?.slice(name.length + 1)
      .replaceAll('"', ''),
  );
}

export function fromQuery(name = 'locale'): Detector {
  return detector(({ url }) => url?.searchParams.get(name));
}

/** `#locale=de`, or `#/page?locale=de`. */
export function fromHash(name = 'locale'): Detector {
  return detector(({ url }) => new URLSearchParams(url?.hash.replace(/^#(?:.*\?)?/, '')).get(name));
}

/** A word such as `it` or `de-luxe` is a locale there only if it spells an available one. */
function spelledExactly(
  word: string | undefined,
  available: readonly string[],
): string | undefined {
  return available.find((locale) => locale.toLowerCase() === word?.toLowerCase());
}

/** A segment of the path, counted from 0. */
export function fromPath(position = 0): Detector {
  return ({ url }, available) => spelledExactly(url?.pathname.split('/')[position + 1], available);
}

/** The first label, as in `de.example.org`, or else a table of locales by host name. */
export function fromHost(locales?: Record<string, string>): Detector {
  if (!locales)
    return ({ url }, available) => spelledExactly(url?.hostname.split('.')[0], available);
  return detector(
    ({ url }) => Object.entries(locales).find(([host]) => host === url?.hostname)?.[1],
  );
}

/** Keeps a choice in the cookie that `fromCookie` reads. */
export function saveLocale(locale: string, name = 'locale'): void {
  if (!globalThis.document) return;
  document.cookie = `${name}=${encodeURIComponent(locale)}; path=/; max-age=${YEAR}; samesite=lax`;
}

/** Saves each later switch of an instance. Gives a function that stops it. */
export function persistLocale(i18n: I18n, name?: string): () => void {
  let saved: string | undefined;
  // The first load only settles what was detected, which is no choice.
  i18n.ready.then(() => (saved = i18n.locale));
  return i18n.subscribe(() => {
    if (saved && saved !== i18n.locale) saveLocale((saved = i18n.locale), name);
  });
}
