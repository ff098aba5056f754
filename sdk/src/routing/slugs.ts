import type { I18n, Translate } from '../runtime/types.ts';
import { parameterNames } from './path-pattern.ts';

/** By locale, then by the app's own path: `{ de: { '/team/{member}': '/das-team/{member}' } }`. */
export type Slugs = Record<string, Record<string, string>>;

export interface SlugOptions {
  locales: readonly string[];
  /** The app's own paths that are translated. Each is a key, and its text is the path to show. */
  paths: readonly string[];
  /** Default: `routes`. */
  namespace?: string;
}

/** Reads the translated paths of every locale from the catalog. */
export async function loadSlugs(i18n: I18n, options: SlugOptions): Promise<Slugs> {
  const { locales, paths, namespace = 'routes' } = options;
  const tables = locales.map(async (locale) => {
    const reader = i18n.forLocale(locale);
    await Promise.all([reader.ready, reader.loadNamespace(namespace)]);
    // Or every later route would load its messages in this locale too.
    reader.store.users[reader.locale]!--;
    return [locale, slugTable(paths, reader.scope(namespace))];
  });
  return Object.fromEntries(await Promise.all(tables));
}

/** A text that would lose a parameter, or take another page's address, leaves the path as it is. */
function slugTable(paths: readonly string[], t: Translate): Slugs[string] {
  const shapeOf = (pattern: string): string => pattern.replace(/\{[^{}]*\}/g, '{}');
  const namesOf = (pattern: string): string => parameterNames(pattern).sort().join();
  const taken = new Set(['/']);
  const table: Slugs[string] = {};

  for (const path of paths) {
    const values = Object.fromEntries(parameterNames(path).map((name) => [name, `{${name}}`]));
    const segments = t(path, values)
      .split('/')
      .map((segment) => segment.trim());
    const slug = `/${segments.filter((segment) => !/^\.{0,2}$/.test(segment)).join('/')}`;
    if (namesOf(slug) !== namesOf(path) || taken.has(shapeOf(slug))) continue;
    taken.add(shapeOf(slug));
    if (slug !== path) table[path] = slug;
  }
  return table;
}
