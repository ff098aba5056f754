import { nameHash } from '../../catalog/index.ts';
import type { Tx } from '../../platform/index.ts';
import type { ChunkKey } from './chunk.ts';

/**
 * Gives each local key the number of the catalog's key with its name, if there is one by now. From
 * then on it follows that key through renames. Returns the keys that were found.
 */
export async function bindLocalKeys(
  tx: Tx,
  projectId: number,
  keys: ChunkKey[],
): Promise<ChunkKey[]> {
  const waiting = keys.filter((key) => key.number === undefined);
  if (waiting.length === 0) return [];

  const namespaces = waiting.map((key) => key.local?.namespace ?? '');
  const hashes = waiting.map((key) => Buffer.from(nameHash(key.local?.name ?? '')).toString('hex'));
  const matches = await tx.$queryRaw<{ position: number; number: number }[]>`
    SELECT local.position::int - 1 AS position, k.number
    FROM unnest(${namespaces}::text[], ${hashes}::text[])
      WITH ORDINALITY AS local (namespace, hash, position)
    JOIN namespaces n ON n.project_id = ${projectId} AND n.name = local.namespace
    JOIN keys k ON k.namespace_id = n.id AND k.name_hash = decode(local.hash, 'hex')`;

  for (const { position, number } of matches) {
    const key = waiting[position];
    if (key) key.number = number;
  }
  return waiting.filter((key) => key.number !== undefined);
}
