import { buildId, chunkId } from '../../../core/ids/hashes.ts';
import type { BuildRegistration } from '../../../core/wire/build.ts';
import type { Db, Prisma, Project, Tx } from '../../platform/index.ts';
import { readKeys, readMessages } from '../content/pages.ts';
import { findRelease, latestRelease, type Release } from '../content/release.ts';
import { builtInMessage } from '../content/renderable.ts';
import type { Entries, ShippedKey, ShippedMessage } from '../content/shipped.ts';
import { exclusively } from '../exclusively.ts';
import { toBundle } from './bundle.ts';
import { chunkKeys } from './chunk-keys.ts';
import { type Chunk, type ChunkKey, createChunk, keyNumbersOf, saveChunks } from './chunk.ts';
import { isLive } from './live-builds.ts';
import { type BundleHashes, saveManifests, updateManifests } from './manifests.ts';
import { savePassedArguments } from './passed-arguments.ts';

export const PREVIEW_DAYS = 14;

export interface RegisteredBuild {
  id: string;
  /** Chunk IDs by the names that the build gave. */
  chunks: Record<string, string>;
}

/** Registering a build again renews it, and brings a retired one back. */
export async function registerBuild(
  db: Db,
  projectId: number,
  build: BuildRegistration,
): Promise<RegisteredBuild> {
  const id = buildId(build);
  await exclusively(db, projectId, async (tx, project) => {
    await savePassedArguments(tx, project, build);
    const live = await tx.build.findFirst({
      where: { projectId, id, ...isLive() },
      select: { expiresAt: true },
    });
    if (!live) return createBuild(tx, project, id, build);

    // What once was deployed for good must not expire because a preview has the same content.
    const expiresAt = live.expiresAt && expiryOf(build);
    await tx.build.updateMany({
      where: { projectId, id },
      data: { usage: usageOf(build), label: build.label, expiresAt },
    });
  });

  const chunks = Object.entries(build.chunks).map(([name, { ids }]) => [name, chunkId(ids)]);
  return { id, chunks: Object.fromEntries(chunks) };
}

function expiryOf({ preview }: BuildRegistration): Date | null {
  return preview ? new Date(Date.now() + PREVIEW_DAYS * 86_400_000) : null;
}

function usageOf(build: BuildRegistration): Prisma.InputJsonObject {
  return build as unknown as Prisma.InputJsonObject;
}

async function createBuild(
  tx: Tx,
  project: Project,
  id: string,
  build: BuildRegistration,
): Promise<void> {
  const projectId = project.id;
  const latest = await latestRelease(tx, projectId);
  const builtIn = build.builtInRelease
    ? await findRelease(tx, projectId, build.builtInRelease)
    : undefined;
  const base = { projectId, number: (builtIn ?? latest)?.number ?? 0 };

  const released = await readKeys(tx, base);
  const keys = await chunkKeys(tx, project, build, released);
  const described = Object.values(build.chunks).map(({ ids }) =>
    createChunk(
      [...new Set(ids)].flatMap((keyId) => keys.get(keyId) ?? []),
      base.number,
    ),
  );
  const chunks = [...new Map(described.map((chunk) => [chunk.hash, chunk])).values()];
  const chunkHashes = chunks.map((chunk) => chunk.hash);

  await saveChunks(tx, projectId, chunks);
  await tx.build.deleteMany({ where: { projectId, id } });
  await tx.build.createMany({
    data: {
      projectId,
      id,
      label: build.label,
      builtInRelease: builtIn?.number,
      usage: usageOf(build),
      chunkHashes,
      keyNumbers: [...new Set(chunks.flatMap(keyNumbersOf))],
      callCounts: callCountsOf(build, keys),
      expiresAt: expiryOf(build),
    },
  });

  const onlyThisBuild = { builds: [{ id, chunkHashes }], chunksWith: async () => chunks };
  for (const [locale, { changedIn }] of Object.entries(latest?.outline.locales ?? {})) {
    const release = { projectId, number: changedIn };
    const messages = await readMessages(tx, release, locale);
    if (builtIn && carries(build, builtIn, locale)) {
      const unchanged = changedIn <= builtIn.number;
      const carried = unchanged ? messages : await readMessages(tx, builtIn, locale);
      const hashes = builtInHashes(chunks, released, carried);
      await saveManifests(tx, projectId, locale, [{ buildId: id, builtIn: hashes, manifest: {} }]);
    }
    await updateManifests(tx, onlyThisBuild, { release, locale, messages });
  }
}

function callCountsOf(
  build: BuildRegistration,
  keys: Map<string, ChunkKey>,
): Record<number, number> {
  const counts: Record<number, number> = {};
  for (const { id } of build.callSites ?? []) {
    const number = keys.get(id)?.number;
    if (number) counts[number] = (counts[number] ?? 0) + 1;
  }
  return counts;
}

function carries(build: BuildRegistration, builtIn: Release, locale: string): boolean {
  return locale in builtIn.outline.locales && (build.builtInLocales?.includes(locale) ?? true);
}

/** The bundles as the build made them from its snapshot and its local keys. */
function builtInHashes(
  chunks: Chunk[],
  keys: Entries<ShippedKey>,
  messages: Entries<ShippedMessage>,
): BundleHashes {
  const hashes = chunks.map((chunk) => {
    const bundle = toBundle(chunk, ({ number = 0, local, source }) => {
      if (local) return source;
      const key = keys.get(number);
      return key && !key.gone ? builtInMessage(key, messages.get(number)) : undefined;
    });
    return [chunk.chunkId, bundle.hash];
  });
  return Object.fromEntries(hashes);
}
