import { addMessages, hasDictionary } from './dictionaries.ts';
import { chainOf } from './settings.ts';
import type { LocaleDictionary, MessagesLoader } from './types.ts';

const unstarted = new Map<string, Set<MessagesLoader>>();
const running = new Map<string, Promise<void>>();

/** The loader runs when its locale is first needed. */
export function register(locale: string, loader: MessagesLoader): void {
  unstarted.set(locale, (unstarted.get(locale) ?? new Set<MessagesLoader>()).add(loader));
  if (!hasDictionary(locale)) addMessages(locale);
}

export function hasLoaders(locale: string): boolean {
  return chainOf(locale).some((each) => unstarted.has(each) || running.has(each));
}

/** Runs the loaders of a locale's chain, and those that are registered meanwhile. */
export async function runLoaders(locale: string): Promise<void> {
  while (hasLoaders(locale)) {
    await Promise.all(chainOf(locale).map((each) => running.get(each) ?? start(each)));
  }
}

function start(locale: string): Promise<void> | undefined {
  const loaders = [...(unstarted.get(locale) ?? [])];
  if (!unstarted.delete(locale)) return undefined;

  const loading = Promise.all(loaders.map(dictionaryOf))
    .then(
      (partials) => addMessages(locale, ...partials),
      (error: unknown) => {
        // So that the next switch tries again.
        for (const loader of loaders) register(locale, loader);
        throw error;
      },
    )
    .finally(() => running.delete(locale));
  running.set(locale, loading);
  return loading;
}

async function dictionaryOf(loader: MessagesLoader): Promise<LocaleDictionary> {
  const loaded = (await loader()) as LocaleDictionary;
  // A module's `default`, but not a message of that name.
  return typeof loaded.default === 'object' ? (loaded.default as LocaleDictionary) : loaded;
}
