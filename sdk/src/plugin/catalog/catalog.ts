import { hash } from 'node:crypto';
import { toCompactId } from '../../../../core/ids/compact-id.ts';
import type { CompiledMessage } from '../../../../core/wire/compiled-message.ts';

export interface Key {
  id: string;
  namespace: string;
  name: string;
  /** The source text, as ICU. */
  source?: string;
  /** `release`: the service gave the ID. `files`: only the files have it. `code`: nothing has. */
  origin: 'release' | 'files' | 'code';
  /** The files' version of a released key, and the values that only the released text needs. */
  rival?: { key: Key; dropped: string[] };
}

/** All that a build knows about keys and messages. */
export interface Catalog {
  sourceLocale: string;
  /** Sorted. */
  locales: string[];
  betaLocales: string[];
  /** Set where the build is to get later publishes. */
  cdnUrl?: string;
  release?: number;
  /** By namespace and name. */
  keys: Map<string, Map<string, Key>>;
  /** With fallbacks filled in. */
  message(locale: string, key: Key): CompiledMessage | undefined;
  /** The locale files, with absolute paths. */
  files: string[];
  /** Faults that the messages asked for so far have shown. */
  problems(): string[];
}

/** The service's counter stays within five letters, so these can never be mistaken for its IDs. */
const LOCAL_ID_LENGTH = 6;

/** Adds a key that the service has given no ID. `taken` holds the local IDs so far. */
export function localKey(key: Omit<Key, 'id' | 'rival'>, taken: Set<string>): Key {
  const { namespace, name, source, origin } = key;
  let id = '';
  for (const byte of hash('sha256', `${namespace}\0${name}`, 'binary')) {
    id += toCompactId((byte.charCodeAt(0) % 52) + 1);
    if (id.length >= LOCAL_ID_LENGTH && !taken.has(id)) break;
  }
  taken.add(id);
  return { id, namespace, name, source, origin };
}

export function addKey(keys: Catalog['keys'], key: Key): void {
  const byName = keys.get(key.namespace) ?? new Map<string, Key>();
  keys.set(key.namespace, byName.set(key.name, key));
}

export function allKeys({ keys }: Pick<Catalog, 'keys'>): Key[] {
  return [...keys.values()].flatMap((byName) => [...byName.values()]);
}

/** The key that a scope gives for a name. */
export function findKey(
  { keys }: Pick<Catalog, 'keys'>,
  namespaces: string[],
  name: string,
): Key | undefined {
  for (const namespace of namespaces) {
    const key = keys.get(namespace)?.get(name);
    if (key) return key;
  }
  return undefined;
}
