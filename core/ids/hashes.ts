import { createHash } from 'node:crypto';
import type { BuildRegistration } from '../wire/build.ts';

/** In hexadecimal, because hashes name files and some file systems ignore case. */
function hash(content: string | Uint8Array, length: number): string {
  return createHash('sha256').update(content).digest('hex').slice(0, length);
}

export function contentHash(content: string | Uint8Array): string {
  return hash(content, 20);
}

/** Depends on the set of keys alone, so it survives deploys. */
export function chunkId(ids: Iterable<string>): string {
  return hash([...new Set(ids)].sort().join(), 10);
}

/** Covers all that decides a build's manifests, and nothing else: moving a line keeps the ID. */
export function buildId(build: BuildRegistration): string {
  const chunks = Object.values(build.chunks).map((chunk) => chunkId(chunk.ids));
  const localKeys = Object.entries(build.localKeys ?? {}).map(([id, key]) => [
    id,
    key.namespace,
    key.name,
    key.source,
  ]);
  const passedValues = (build.callSites ?? []).map((site) => [site.id, site.values?.toSorted()]);

  const identity = [
    build.builtInRelease,
    build.builtInLocales?.toSorted(),
    asSet(chunks),
    asSet(localKeys),
    asSet(passedValues),
  ];
  return hash(JSON.stringify(identity), 16);
}

function asSet(items: unknown[]): string[] {
  return [...new Set(items.map((item) => JSON.stringify(item)))].sort();
}
