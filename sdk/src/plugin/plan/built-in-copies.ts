import type { Bundle, CdnIndex } from '../../../../core/wire/cdn.ts';
import type { CompiledMessage } from '../../../../core/wire/compiled-message.ts';
import { hashedName } from '../../runtime/store.ts';
import type { Key } from '../catalog/catalog.ts';
import type { BuildCatalog } from '../catalog/load-catalog.ts';
import type { Chunk } from './group-chunks.ts';

export type MessageOf = (key: Key) => CompiledMessage | undefined;

export function bundleJson(
  keys: Key[],
  messageOf: MessageOf,
  nameOf = (key: Key) => key.id,
): string {
  // Without a prototype, V8 makes a hash table at once, and no new shape for each name.
  const bundle: Partial<Bundle> = Object.create(null);
  for (const key of keys) bundle[nameOf(key)] = messageOf(key);
  return JSON.stringify(bundle);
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
  const nameOf = hidden && namesWithHashes(catalog, hidden);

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
function namesWithHashes({ keys }: BuildCatalog, hidden: Set<Key>): (key: Key) => string {
  const names = new Map<Key, string>();
  for (const byName of keys.values()) {
    const owners = new Map<string, Key>();
    for (const key of byName.values()) {
      const hash = hashedName(key.name);
      const owner = owners.get(hash);
      if (owner) names.delete(owner);
      else if (hidden.has(key)) names.set(key, hash);
      owners.set(hash, key);
    }
  }
  return (key) => names.get(key) ?? key.name;
}

/** No namespace may lead out of the folder. */
function isPath(namespace: string): boolean {
  return namespace.split(/[\\/]/).every((part) => !['', '.', '..'].includes(part));
}
