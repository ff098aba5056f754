import type { Bundle, CdnIndex } from '../../../../core/wire/cdn.ts';
import type { CompiledMessage } from '../../../../core/wire/compiled-message.ts';
import { allKeys, type Key } from '../catalog/catalog.ts';
import type { BuildCatalog } from '../catalog/load-catalog.ts';
import { hashedName } from '../page/hashed-name.ts';
import type { Chunk } from './group-chunks.ts';

export type MessageOf = (key: Key) => CompiledMessage | undefined;

export function bundleJson(
  keys: Key[],
  messageOf: MessageOf,
  nameOf = (key: Key) => key.id,
): string {
  return JSON.stringify(
    Object.fromEntries(keys.map((key) => [nameOf(key), messageOf(key)])) as Bundle,
  );
}

/**
 * The JSON files that the runtime finds under its `baseUrl`, by path. The namespace files serve
 * names that the build did not foresee; in them a key of `hidden` stands under a hash of its name.
 */
export function builtInCopies(
  catalog: BuildCatalog,
  chunks: Chunk[],
  hidden: Set<Key> | undefined,
): Map<string, string> {
  const { release = 0, sourceLocale, locales, betaLocales, builtInLocales } = catalog;
  const namespaces = [...catalog.keys.keys()].sort();
  const index: CdnIndex = { release, sourceLocale, locales, betaLocales, namespaces };
  const files = new Map([['/index.json', JSON.stringify(index)]]);
  const nameOf = hidden && namesWithHashes(allKeys(catalog), hidden);

  for (const locale of builtInLocales) {
    const messages = new Map<Key, CompiledMessage | undefined>();
    const messageOf: MessageOf = (key) => {
      if (!messages.has(key)) messages.set(key, catalog.message(locale, key));
      return messages.get(key);
    };
    for (const { id, keys } of chunks) {
      files.set(`/chunks/${locale}/${id}.json`, bundleJson(keys, messageOf));
    }
    if (!nameOf) continue;
    for (const [namespace, keys] of catalog.keys) {
      const json = bundleJson([...keys.values()], messageOf, nameOf);
      if (isPath(namespace)) files.set(`/compiled/${locale}/${namespace}.json`, json);
    }
  }
  return files;
}

/** Names whose hashes collide stay as they are, which the runtime tries first. */
function namesWithHashes(keys: Key[], hidden: Set<Key>): (key: Key) => string {
  const hashes = new Map(keys.map((key) => [key, hashedName(key.name)]));
  const counts = new Map<string, number>();
  for (const [{ namespace }, hash] of hashes) {
    counts.set(namespace + hash, (counts.get(namespace + hash) ?? 0) + 1);
  }
  return (key) => {
    const hash = hashes.get(key)!;
    return hidden.has(key) && counts.get(key.namespace + hash) === 1 ? hash : key.name;
  };
}

/** No namespace may lead out of the folder. */
function isPath(namespace: string): boolean {
  return namespace.split(/[\\/]/).every((part) => !['', '.', '..'].includes(part));
}
