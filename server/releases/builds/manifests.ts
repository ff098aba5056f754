import type { Manifest } from '../../../core/wire/cdn.ts';
import { type CdnFile, cdnPath, writeFiles } from '../../delivery/index.ts';
import type { Tx } from '../../platform/index.ts';
import { type BundleFile, currentBundle, type LocaleContent } from './bundle.ts';
import type { LiveBuilds } from './live-builds.ts';

/** Bundle hashes by chunk ID. */
export type BundleHashes = Record<string, string>;

export interface BuildManifest {
  buildId: string;
  builtIn: BundleHashes;
  manifest: BundleHashes;
}

export interface LocaleChange extends LocaleContent {
  /** The keys whose message changed; absent for a locale that is new. */
  changed?: Set<number>;
}

/** Brings the builds' manifests in one locale up to a release, and writes the bundles they name. */
export async function updateManifests(
  tx: Tx,
  { builds, chunksWith }: LiveBuilds,
  change: LocaleChange,
): Promise<void> {
  if (builds.length === 0) return;
  const { release, locale } = change;

  const bundles = new Map<string, BundleFile & { chunkId: string }>();
  for (const chunk of await chunksWith(change.changed)) {
    bundles.set(chunk.hash, {
      ...(await currentBundle(tx, chunk, change)),
      chunkId: chunk.chunkId,
    });
  }

  const stored = await readManifests(
    tx,
    release.projectId,
    locale,
    builds.map(({ id }) => id),
  );
  const named = new Set<BundleFile>();
  const manifests = builds.map(({ id, chunkHashes }) => {
    const state = stored.get(id) ?? { buildId: id, builtIn: {}, manifest: {} };
    for (const bundle of chunkHashes.flatMap((hash) => bundles.get(hash) ?? [])) {
      if (bundle.hash === state.builtIn[bundle.chunkId]) {
        delete state.manifest[bundle.chunkId];
      } else {
        state.manifest[bundle.chunkId] = bundle.hash;
        named.add(bundle);
      }
    }
    return state;
  });

  await saveManifests(tx, release.projectId, locale, manifests);
  await writeFiles(tx, release.projectId, [
    ...[...named].map(({ hash, json }) => ({ path: cdnPath.bundle(hash), json })),
    ...manifests.map(({ buildId, manifest }) =>
      manifestFile(buildId, locale, { release: release.number, chunks: manifest }),
    ),
  ]);
}

export function manifestFile(buildId: string, locale: string, manifest: Manifest): CdnFile {
  const chunks = Object.entries(manifest.chunks).sort(([a], [b]) => (a < b ? -1 : 1));
  const json = JSON.stringify({ release: manifest.release, chunks: Object.fromEntries(chunks) });
  return { path: cdnPath.manifest(buildId, locale), json };
}

async function readManifests(
  tx: Tx,
  projectId: number,
  locale: string,
  buildIds: string[],
): Promise<Map<string, BuildManifest>> {
  const rows = await tx.$queryRaw<BuildManifest[]>`
    SELECT build_id AS "buildId", built_in AS "builtIn", manifest FROM build_locales
    WHERE project_id = ${projectId} AND locale = ${locale} AND build_id = ANY(${buildIds}::text[])`;
  return new Map(rows.map((row) => [row.buildId, row]));
}

export async function saveManifests(
  tx: Tx,
  projectId: number,
  locale: string,
  manifests: BuildManifest[],
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO build_locales (project_id, locale, build_id, built_in, manifest)
    SELECT ${projectId}, ${locale}, * FROM json_to_recordset(${JSON.stringify(manifests)}::json)
      AS state ("buildId" text, "builtIn" jsonb, manifest jsonb)
    ON CONFLICT (project_id, build_id, locale)
      DO UPDATE SET built_in = excluded.built_in, manifest = excluded.manifest`;
}
