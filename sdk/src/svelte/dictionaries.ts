import { derived, writable, type Readable, type Writable } from 'svelte/store';
import { own } from '../runtime/records.ts';
import { ID_MARK } from '../runtime/store.ts';
import { addCompiled, type CompiledLocale } from './catalog.ts';
import { chainOf } from './settings.ts';
import type { LocaleDictionary, LocalesDictionary } from './types.ts';

type Tree = Record<string, unknown>;

/** The texts that the app has added, by locale. */
export const dictionary: Writable<LocalesDictionary> = writable({});

export const locales: Readable<string[]> = derived(dictionary, (all) => Object.keys(all));

let dictionaries: LocalesDictionary;
dictionary.subscribe((all) => (dictionaries = all));

function isTree(value: unknown): value is Tree {
  return typeof value === 'object' && value !== null;
}

/** Objects merge, lists grow, and anything else is replaced. */
function merge(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(later)) return Array.isArray(earlier) ? [...earlier, ...later] : later;
  if (!isTree(later) || !isTree(earlier) || Array.isArray(earlier)) return later;
  const merged = Object.entries(later).map(([key, value]) => [
    key,
    merge(own(earlier, key), value),
  ]);
  return { ...earlier, ...Object.fromEntries(merged) };
}

/** Takes flat or nested dictionaries of ICU texts, and the plugin's compiled locales. */
export function addMessages(locale: string, ...partials: LocaleDictionary[]): void {
  let texts: unknown = own(dictionaries, locale) ?? {};
  for (const partial of partials) {
    const compiled = own<unknown>(partial, ID_MARK) as CompiledLocale | undefined;
    if (compiled) addCompiled(locale, compiled);
    else texts = merge(texts, partial);
  }
  dictionary.set({ ...dictionaries, [locale]: texts as LocaleDictionary });
}

export function hasDictionary(locale: string): boolean {
  return Object.hasOwn(dictionaries, locale);
}

export function hasTexts(locale: string): boolean {
  return chainOf(locale).some((each) => Object.keys(own(dictionaries, each) ?? {}).length > 0);
}

/** At every level, a name may hold the rest of the path with its dots. */
function descend(tree: unknown, path: string): unknown {
  if (!isTree(tree)) return undefined;
  if (Object.hasOwn(tree, path)) return tree[path];
  const dot = path.indexOf('.');
  return dot < 0 ? undefined : descend(own(tree, path.slice(0, dot)), path.slice(dot + 1));
}

/** The first text or subtree along the locale's chain. An empty text counts as untranslated. */
export function findText(id: string, locale: string): [found: unknown, locale: string] | undefined {
  for (const each of chainOf(locale)) {
    const found = descend(own(dictionaries, each), id);
    if (found) return [found, each];
  }
  return undefined;
}
