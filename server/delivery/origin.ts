import { setTimeout as delay } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { Db } from '../platform/index.ts';
import { BUNDLES } from './cdn-file.ts';
import { type ServedFile, toServedFile } from './served-file.ts';
import { readFile } from './store.ts';

const MEMORY_BYTES = 64 * 1024 * 1024;
const ENTRY_OVERHEAD_BYTES = 1024;
/** How soon this process serves what another one published. */
const MUTABLE_TRUST_MS = 500;
/** Bundles never change, but their project may be deleted. */
const BUNDLE_TRUST_MS = 60_000;
/** How long a request waits for the database when there is a copy to answer with. */
const PATIENCE_MS = 1000;

interface Entry {
  file: ServedFile;
  checkedAt: number;
}

/** The CDN's files, from memory for as long as they can be trusted or the database is down. */
export interface Origin {
  find(cdnKey: string, path: string, options?: { fresh: boolean }): Promise<ServedFile | undefined>;
  /** The file, if it can be served without asking the database. */
  atHand(keyAndPath: string, path: string): ServedFile | undefined;
}

let changedAt = 0;

/** Makes this process look at the database again, so that a publisher sees its own release. */
export function filesChanged(): void {
  changedAt = performance.now();
}

export function createOrigin(db: Db): Origin {
  const entries = new LRUCache<string, Entry>({ maxSize: MEMORY_BYTES, sizeCalculation: sizeOf });
  const lookUps = new Map<string, Promise<ServedFile | undefined>>();

  function isTrusted({ checkedAt }: Entry, path: string): boolean {
    const age = performance.now() - checkedAt;
    if (path.startsWith(BUNDLES)) return age < BUNDLE_TRUST_MS;
    return age < MUTABLE_TRUST_MS && checkedAt > changedAt;
  }

  async function lookUp(cdnKey: string, path: string): Promise<ServedFile | undefined> {
    const url = `${cdnKey}/${path}`;
    const checkedAt = performance.now();
    const known = entries.get(url)?.file;
    const stored = await readFile(db, cdnKey, path, known?.hash);
    const file = stored?.brotli
      ? await toServedFile({ hash: stored.hash, brotli: Buffer.from(stored.brotli) })
      : stored && known;
    entries.set(url, file && { file, checkedAt });
    return file;
  }

  /** Requests for one file share one query. */
  function sharedLookUp(cdnKey: string, path: string): Promise<ServedFile | undefined> {
    const id = `${changedAt} ${cdnKey}/${path}`;
    const result = lookUps.get(id) ?? lookUp(cdnKey, path).finally(() => lookUps.delete(id));
    lookUps.set(id, result);
    return result;
  }

  return {
    atHand(keyAndPath, path) {
      const entry = entries.get(keyAndPath);
      return entry && isTrusted(entry, path) ? entry.file : undefined;
    },
    async find(cdnKey, path, options) {
      const entry = entries.get(`${cdnKey}/${path}`);
      if (!entry) return sharedLookUp(cdnKey, path);
      if (!options?.fresh && isTrusted(entry, path)) return entry.file;

      const keepServing = (): ServedFile => {
        entry.checkedAt = performance.now();
        return entry.file;
      };
      const answer = await Promise.race([
        sharedLookUp(cdnKey, path).catch(() => 'unavailable' as const),
        delay(PATIENCE_MS, 'unavailable' as const, { ref: false }),
      ]);
      return answer === 'unavailable' ? keepServing() : answer;
    },
  };
}

function sizeOf({ file }: Entry): number {
  return Object.values(file.bodies).reduce((sum, body) => sum + body.length, ENTRY_OVERHEAD_BYTES);
}
