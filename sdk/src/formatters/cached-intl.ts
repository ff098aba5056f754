/** Enough for every locale of a busy server; beyond it the cache starts again. */
const MAX_OBJECTS = 1000;

const objects = new Map<string, unknown>();

/** Making an `Intl` object takes a hundred times as long as using one. */
export function cachedIntl<Options, Result>(
  Kind: new (locales?: string[], options?: Options) => Result,
  locales: string[],
  options: NoInfer<Options>,
): Result {
  const id = JSON.stringify([Kind.name, locales, options]);
  if (!objects.has(id)) {
    if (objects.size >= MAX_OBJECTS) objects.clear();
    objects.set(id, new Kind(locales, options));
  }
  return objects.get(id) as Result;
}
