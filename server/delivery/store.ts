import type { Tx } from '../platform/index.ts';
import { type CdnFile, compressFile } from './cdn-file.ts';

const FILES_PER_STATEMENT = 200;

/** Readers see the files when the transaction commits, so no manifest precedes its bundles. */
export async function writeFiles(tx: Tx, projectId: number, files: CdnFile[]): Promise<void> {
  const distinct = [...new Map(files.map((file) => [file.path, file])).values()];
  for (let start = 0; start < distinct.length; start += FILES_PER_STATEMENT) {
    const batch = distinct.slice(start, start + FILES_PER_STATEMENT);
    const compressed = await Promise.all(batch.map((file) => compressFile(file.json)));
    await tx.$executeRaw`
      INSERT INTO cdn_files (project_id, path, hash, brotli)
      SELECT ${projectId}, path, hash, decode(brotli, 'base64')
      FROM unnest(
        ${batch.map((file) => file.path)}::text[],
        ${compressed.map((file) => file.hash)}::text[],
        ${compressed.map((file) => file.brotli.toString('base64'))}::text[]
      ) AS file (path, hash, brotli)
      ON CONFLICT (project_id, path) DO UPDATE
        SET hash = excluded.hash, brotli = excluded.brotli, unused_since = NULL
        WHERE cdn_files.hash <> excluded.hash OR cdn_files.unused_since IS NOT NULL`;
  }
}

export async function removeFiles(tx: Tx, projectId: number, paths: string[]): Promise<void> {
  if (paths.length === 0) return;
  await tx.$executeRaw`
    DELETE FROM cdn_files WHERE project_id = ${projectId} AND path = ANY(${paths}::text[])`;
}

export interface StoredFile {
  hash: string;
  /** Null when the caller already has this hash. */
  brotli: Uint8Array | null;
}

export async function readFile(
  db: Tx,
  cdnKey: string,
  path: string,
  knownHash: string = '',
): Promise<StoredFile | undefined> {
  const [file] = await db.$queryRaw<StoredFile[]>`
    SELECT f.hash, CASE WHEN f.hash <> ${knownHash} THEN f.brotli END AS brotli
    FROM cdn_files f JOIN projects p ON p.id = f.project_id
    WHERE p.cdn_key = ${cdnKey} AND f.path = ${path}`;
  return file;
}
