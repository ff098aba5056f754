import { toCompactId } from '../../../core/ids/compact-id.ts';
import { chunkId } from '../../../core/ids/hashes.ts';
import type { BuildRegistration } from '../../../core/wire/build.ts';
import { compress } from '../../delivery/index.ts';
import type { Db } from '../../platform/index.ts';
import { readKeys, readMessages } from '../content/pages.ts';
import { latestRelease } from '../content/release.ts';
import { compiledOf } from '../content/shipped.ts';
import { currentBundle } from './bundle.ts';
import { readChunks } from './chunk.ts';
import { isLive } from './live-builds.ts';

interface Size {
  keys: number;
  bytes: number;
}

export interface ChunkSizes {
  build: string | null;
  everything: Size;
  chunks: (Size & { id: string; names: string[] })[];
}

function namesByChunkId({ chunks }: BuildRegistration): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const [name, { ids }] of Object.entries(chunks)) {
    const id = chunkId(ids);
    names.set(id, [...(names.get(id) ?? []), name]);
  }
  return names;
}

/** The newest live build's bundles in one locale, as the CDN would send them. Largest first. */
export async function measureChunks(
  db: Db,
  projectId: number,
  locale: string,
): Promise<ChunkSizes> {
  const build = await db.build.findFirst({
    where: { projectId, ...isLive() },
    orderBy: { createdAt: 'desc' },
  });
  if (!build) return { build: null, everything: { keys: 0, bytes: 0 }, chunks: [] };

  const release = { projectId, number: (await latestRelease(db, projectId))?.number ?? 0 };
  const messages = await readMessages(db, release, locale);
  const names = namesByChunkId(build.usage as unknown as BuildRegistration);
  const chunks: ChunkSizes['chunks'] = [];
  for (const chunk of await readChunks(db, projectId, build.chunkHashes)) {
    const { json } = await currentBundle(db, chunk, { release, locale, messages });
    const size = { keys: chunk.keys.length, bytes: (await compress(json)).length };
    chunks.push({ id: chunk.chunkId, names: names.get(chunk.chunkId) ?? [], ...size });
  }

  const keys = await readKeys(db, release);
  const all = [...messages.values()]
    .filter(({ number }) => !keys.get(number)?.gone)
    .map((message) => [toCompactId(message.number), compiledOf(message)]);
  const bytes = (await compress(JSON.stringify(Object.fromEntries(all)))).length;
  return {
    build: build.id,
    everything: { keys: all.length, bytes },
    chunks: chunks.sort((a, b) => b.bytes - a.bytes),
  };
}
