import type { CompiledMessage } from '../../../core/compile/index.ts';
import { chunkId, contentHash } from '../../../core/ids/hashes.ts';
import type { Tx } from '../../platform/index.ts';
import type { ArgumentList } from '../content/shipped.ts';

/** A key as one build's code uses it. Stored as JSON: only add optional fields. */
export interface ChunkKey {
  /** Its name in the bundle. */
  id: string;
  /** Absent until the catalog has a key for `local`. */
  number?: number;
  local?: { namespace: string; name: string };
  supplied?: ArgumentList;
  /** What it shows where a locale has no text that the build can render. */
  source?: CompiledMessage;
}

export interface Chunk {
  hash: string;
  chunkId: string;
  baseRelease: number;
  keys: ChunkKey[];
}

export function createChunk(keys: ChunkKey[], baseRelease: number): Chunk {
  const sorted = keys.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const id = chunkId(sorted.map((key) => key.id));
  return { hash: contentHash(JSON.stringify(sorted)), chunkId: id, baseRelease, keys: sorted };
}

export function keyNumbersOf(chunk: Chunk): number[] {
  return chunk.keys.flatMap((key) => key.number ?? []);
}

export async function saveChunks(tx: Tx, projectId: number, chunks: Chunk[]): Promise<void> {
  const rows = chunks.map((chunk) => ({
    hash: chunk.hash,
    chunk_id: chunk.chunkId,
    base_release: chunk.baseRelease,
    keys: JSON.stringify(chunk.keys),
    key_numbers: keyNumbersOf(chunk),
    awaits_keys: chunk.keys.some((key) => key.number === undefined),
  }));
  await tx.$executeRaw`
    INSERT INTO chunks (project_id, hash, chunk_id, base_release, keys, key_numbers, awaits_keys)
    SELECT ${projectId}, * FROM json_to_recordset(${JSON.stringify(rows)}::json) AS chunk (
      hash text, chunk_id text, base_release int, keys text, key_numbers int[], awaits_keys boolean
    )
    ON CONFLICT (project_id, hash) DO UPDATE SET
      base_release = least(chunks.base_release, excluded.base_release),
      keys = excluded.keys, key_numbers = excluded.key_numbers, awaits_keys = excluded.awaits_keys
      WHERE cardinality(excluded.key_numbers) >= cardinality(chunks.key_numbers)`;
}

export async function readChunks(tx: Tx, projectId: number, hashes: string[]): Promise<Chunk[]> {
  if (hashes.length === 0) return [];
  const rows = await tx.$queryRaw<(Omit<Chunk, 'keys'> & { keys: string })[]>`
    SELECT hash, chunk_id AS "chunkId", base_release AS "baseRelease", keys FROM chunks
    WHERE project_id = ${projectId} AND hash = ANY(${hashes}::text[])`;
  return rows.map((row) => ({ ...row, keys: JSON.parse(row.keys) }));
}
