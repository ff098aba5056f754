import type { Prisma, Project, Tx } from '../../platform/index.ts';
import { type Chunk, readChunks, saveChunks } from './chunk.ts';
import { bindLocalKeys } from './local-keys.ts';

export interface BuildChunks {
  id: string;
  chunkHashes: string[];
}

/** The builds that a release must reach. */
export interface LiveBuilds {
  builds: BuildChunks[];
  /** The chunks that hold one of the keys; all of them without `keyNumbers`. */
  chunksWith(keyNumbers?: Set<number>): Promise<Chunk[]>;
}

export function isLive(): Prisma.BuildWhereInput {
  return { retiredAt: null, OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] };
}

export async function liveBuilds(tx: Tx, project: Project): Promise<LiveBuilds> {
  const builds = await tx.build.findMany({
    where: { projectId: project.id, ...isLive() },
    select: { id: true, chunkHashes: true },
  });
  const hashes = [...new Set(builds.flatMap((build) => build.chunkHashes))];
  await bindWaitingChunks(tx, project.id, hashes);

  const loaded = new Map<string, Chunk>();
  async function chunksWith(keyNumbers?: Set<number>): Promise<Chunk[]> {
    const wanted = keyNumbers ? await hashesWith(tx, project.id, hashes, keyNumbers) : hashes;
    const missing = wanted.filter((hash) => !loaded.has(hash));
    for (const chunk of await readChunks(tx, project.id, missing)) loaded.set(chunk.hash, chunk);
    return wanted.flatMap((hash) => loaded.get(hash) ?? []);
  }
  return { builds, chunksWith };
}

async function hashesWith(
  tx: Tx,
  projectId: number,
  hashes: string[],
  keyNumbers: Set<number>,
): Promise<string[]> {
  if (hashes.length === 0) return [];
  // The && operator would compare every number with every other.
  const rows = await tx.$queryRaw<{ hash: string }[]>`
    SELECT DISTINCT hash FROM chunks, unnest(key_numbers) AS number
    WHERE project_id = ${projectId} AND hash = ANY(${hashes}::text[])
      AND number IN (SELECT unnest(${[...keyNumbers]}::int[]))`;
  return rows.map((row) => row.hash);
}

async function bindWaitingChunks(tx: Tx, projectId: number, liveHashes: string[]): Promise<void> {
  if (liveHashes.length === 0) return;
  const waiting = await tx.$queryRaw<{ hash: string }[]>`
    SELECT hash FROM chunks
    WHERE project_id = ${projectId} AND awaits_keys AND hash = ANY(${liveHashes}::text[])`;
  const chunks = await readChunks(
    tx,
    projectId,
    waiting.map((row) => row.hash),
  );
  const bound = new Set(
    await bindLocalKeys(
      tx,
      projectId,
      chunks.flatMap((chunk) => chunk.keys),
    ),
  );
  const changed = chunks.filter((chunk) => chunk.keys.some((key) => bound.has(key)));
  if (changed.length === 0) return;

  await saveChunks(tx, projectId, changed);
  await tx.$executeRaw`
    UPDATE builds b SET key_numbers = ARRAY(
      SELECT DISTINCT unnest(c.key_numbers) FROM chunks c
      WHERE c.project_id = b.project_id AND c.hash = ANY(b.chunk_hashes)
    )
    WHERE project_id = ${projectId}
      AND chunk_hashes && ${changed.map((chunk) => chunk.hash)}::text[]`;
}
