import type { BuildRegistration, CallSite, DynamicUse } from '../../../../core/wire/build.ts';
import type { BuildCatalog } from '../catalog/load-catalog.ts';
import type { Usage } from './find-usage.ts';
import type { Chunk } from './group-chunks.ts';

export function registrationOf(
  catalog: BuildCatalog,
  chunks: Chunk[],
  usage: Usage,
): BuildRegistration {
  const { release, locales, builtInLocales } = catalog;
  const named = new Set([...usage.files.values()].flatMap((file) => [...file.named]));
  const keys = new Set(chunks.flatMap((chunk) => chunk.keys));

  const labels = new Set<string>();
  const described = chunks.map(({ id, label, keys }) => {
    const name = labels.has(label) ? `${label} (${id})` : label;
    labels.add(label);
    return [name, { ids: keys.map((key) => key.id) }];
  });
  const localKeys = [...keys]
    .filter(({ origin }) => origin !== 'release')
    .map(({ id, namespace, name, source }) => [id, { namespace, name, source }]);
  const callSites = usage.sites
    .filter(({ key }) => keys.has(key))
    .map(({ key, marker: { file, line, values } }): CallSite => {
      // A call that names the key at run time may pass fewer values.
      const isSure = key.origin === 'code' || !named.has(key);
      return { id: key.id, file, line, values: isSure ? values : undefined };
    });
  const dynamicUses = usage.dynamicSites.flatMap(({ marker }): DynamicUse[] => {
    const { name, prefix = name ?? '', namespaces = [...catalog.keys.keys()], file, line } = marker;
    return namespaces.map((namespace) => ({ namespace, prefix, file, line }));
  });

  return {
    chunks: Object.fromEntries(described),
    builtInRelease: release,
    builtInLocales: builtInLocales.length < locales.length ? builtInLocales : undefined,
    localKeys: Object.fromEntries(localKeys),
    callSites: distinct(callSites),
    dynamicUses: distinct(dynamicUses),
  };
}

/** A bundler may copy a module into several files. */
export function distinct<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
