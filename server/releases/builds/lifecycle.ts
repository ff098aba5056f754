import { BUNDLES, writeFiles } from '../../delivery/index.ts';
import { ApiError, type Db, type Page, toPage, type Tx } from '../../platform/index.ts';
import { latestRelease } from '../content/release.ts';
import { exclusively } from '../exclusively.ts';
import { manifestFile } from './manifests.ts';

/** Far longer than any cache keeps a manifest that still names the bundle. */
const UNUSED_BUNDLE_MS = 2 * 86_400_000;

export interface BuildSummary {
  id: string;
  label: string | null;
  builtInRelease: number | null;
  chunks: number;
  keys: number;
  createdAt: Date;
  expiresAt: Date | null;
  retiredAt: Date | null;
}

/** Newest first. The cursor is the ID of the last build seen. */
export async function listBuilds(
  db: Tx,
  projectId: number,
  { limit, cursor }: { limit: number; cursor?: string },
): Promise<Page<BuildSummary>> {
  const rows = await db.$queryRaw<BuildSummary[]>`
    SELECT id, label, built_in_release AS "builtInRelease",
      cardinality(chunk_hashes) AS chunks, cardinality(key_numbers) AS keys,
      created_at AS "createdAt", expires_at AS "expiresAt", retired_at AS "retiredAt"
    FROM builds
    WHERE project_id = ${projectId} AND (${cursor ?? null}::text IS NULL OR (created_at, id) < (
      SELECT created_at, id FROM builds WHERE project_id = ${projectId} AND id = ${cursor ?? null}
    ))
    ORDER BY created_at DESC, id DESC
    LIMIT ${limit + 1}`;
  return toPage(rows, limit, (build) => build.id);
}

/** Empties the build's manifests, so that it runs on its built-in copies and nothing else. */
export function retireBuild(db: Db, projectId: number, id: string): Promise<void> {
  return exclusively(db, projectId, async (tx) => {
    const { count } = await tx.build.updateMany({
      where: { projectId, id },
      data: { retiredAt: new Date() },
    });
    if (count === 0) throw new ApiError(404, 'build-not-found', `There is no build "${id}".`);

    const where = { projectId, buildId: id };
    const locales = await tx.buildLocale.findMany({ where, select: { locale: true } });
    const release = (await latestRelease(tx, projectId))?.number ?? 0;
    const emptied = locales.map(({ locale }) => manifestFile(id, locale, { release, chunks: {} }));
    await writeFiles(tx, projectId, emptied);
    await tx.buildLocale.deleteMany({ where });
  });
}

/** Removes expired preview builds, and the bundles that no manifest has named for two days. */
export function collectGarbage(db: Db, projectId: number, now: Date = new Date()): Promise<void> {
  return exclusively(db, projectId, async (tx) => {
    await tx.$executeRaw`
      WITH expired AS (
        DELETE FROM builds WHERE project_id = ${projectId} AND expires_at <= ${now} RETURNING id
      )
      DELETE FROM cdn_files
      WHERE project_id = ${projectId} AND starts_with(path, 'builds/')
        AND split_part(path, '/', 2) IN (SELECT id FROM expired)`;
    await tx.$executeRaw`
      DELETE FROM chunks WHERE project_id = ${projectId} AND hash NOT IN (
        SELECT unnest(chunk_hashes) FROM builds
        WHERE project_id = ${projectId} AND retired_at IS NULL
      )`;

    // Writing a bundle again clears this mark.
    await tx.$executeRaw`
      UPDATE cdn_files f SET unused_since = ${now}
      WHERE project_id = ${projectId} AND starts_with(path, ${BUNDLES}) AND unused_since IS NULL
        AND NOT EXISTS (
          SELECT FROM build_locales, jsonb_each_text(manifest) AS named (chunk_id, hash)
          WHERE project_id = ${projectId} AND f.path = ${BUNDLES}::text || named.hash || '.json'
        )`;
    const unusedSince = { lte: new Date(now.getTime() - UNUSED_BUNDLE_MS) };
    await tx.cdnFile.deleteMany({ where: { projectId, unusedSince } });
  });
}
