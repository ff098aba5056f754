import { Prisma, type Tx } from '../../platform/index.ts';
import { BUNDLES, cdnPath } from '../cdn-file.ts';

/** One project's files in one bucket. */
export interface Folder {
  bucket: string;
  cdnKey: string;
}

export interface Upload {
  path: string;
  hash: string;
  brotli: Uint8Array;
  /** A file names only files of a lower rank: bundles, then most files, then the index. */
  rank: number;
}

function outdatedFiles({ bucket, cdnKey }: Folder): Prisma.Sql {
  return Prisma.sql`
    cdn_files f JOIN projects p ON p.id = f.project_id AND p.cdn_key = ${cdnKey}
    WHERE NOT EXISTS (
      SELECT FROM bucket_objects o
      WHERE o.bucket = ${bucket} AND o.cdn_key = ${cdnKey} AND o.path = f.path AND o.hash = f.hash)`;
}

export async function countUploads(db: Tx, folder: Folder): Promise<number> {
  const [row] = await db.$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM ${outdatedFiles(folder)}`;
  return row?.count ?? 0;
}

/** Read in one statement, so every bundle that these files name is among them or uploaded. */
export function nextUploads(db: Tx, folder: Folder, limit: number): Promise<Upload[]> {
  return db.$queryRaw`
    SELECT f.path, f.hash, f.brotli,
      CASE WHEN starts_with(f.path, ${BUNDLES}) THEN 0 WHEN f.path = ${cdnPath.index} THEN 2 ELSE 1 END
        AS rank
    FROM ${outdatedFiles(folder)}
    ORDER BY rank LIMIT ${limit}`;
}

/** The paths of objects whose file is gone. Manifests come before the bundles they name. */
export async function nextRemovals(db: Tx, folder: Folder, limit: number): Promise<string[]> {
  const { bucket, cdnKey } = folder;
  const rows = await db.$queryRaw<{ path: string }[]>`
    SELECT path FROM bucket_objects o
    WHERE bucket = ${bucket} AND cdn_key = ${cdnKey} AND NOT EXISTS (
      SELECT FROM cdn_files f JOIN projects p ON p.id = f.project_id
      WHERE p.cdn_key = ${cdnKey} AND f.path = o.path)
    ORDER BY starts_with(path, ${BUNDLES}) LIMIT ${limit}`;
  return rows.map((row) => row.path);
}

export async function recordObjects(
  db: Tx,
  { bucket, cdnKey }: Folder,
  objects: Pick<Upload, 'path' | 'hash'>[],
): Promise<void> {
  await db.$executeRaw`
    INSERT INTO bucket_objects (bucket, cdn_key, path, hash)
    SELECT ${bucket}, ${cdnKey}, * FROM unnest(
      ${objects.map(({ path }) => path)}::text[], ${objects.map(({ hash }) => hash)}::text[])
    ON CONFLICT (bucket, cdn_key, path) DO UPDATE SET hash = excluded.hash`;
}

/** Of the projects that there are, and of those that left objects behind. */
export async function allCdnKeys(db: Tx, bucket: string): Promise<string[]> {
  const rows = await db.$queryRaw<{ key: string }[]>`
    SELECT cdn_key AS key FROM projects
    UNION SELECT cdn_key FROM bucket_objects WHERE bucket = ${bucket}`;
  return rows.map((row) => row.key);
}
