/** What the browser tells of a locale. On a server each gives `null`. */

export function getLocaleFromNavigator(): string | null {
  return globalThis.window
    ? ((window.navigator.language || window.navigator.languages[0]) ?? null)
    : null;
}

/** The pattern's first group. */
export function getLocaleFromHostname(pattern: RegExp): string | null {
  return (globalThis.window && pattern.exec(window.location.hostname)?.[1]) || null;
}

/** The pattern's first group. */
export function getLocaleFromPathname(pattern: RegExp): string | null {
  return (globalThis.window && pattern.exec(window.location.pathname)?.[1]) || null;
}

export function getLocaleFromQueryString(name: string): string | null {
  return new URLSearchParams(globalThis.window?.location.search).get(name);
}

export function getLocaleFromHash(name: string): string | null {
  return new URLSearchParams(globalThis.window?.location.hash.slice(1)).get(name);
}
