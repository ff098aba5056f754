import { contentHash } from '../../../core/ids/hashes.ts';
import { fileFingerprint } from '../../../core/sync/index.ts';
import type { Project, Tx } from '../../platform/index.ts';
import { type ImportedFile, summarize } from '../import/read-files.ts';
import type { NewBase } from './push.ts';
import type { KnownFile, KnownFilesInput } from './schemas.ts';

export async function rememberFiles(
  tx: Tx,
  project: Project,
  files: ImportedFile[],
  bases: NewBase[],
): Promise<void> {
  const ids = new Map(bases.map(({ locale, namespace, id }) => [`${locale} ${namespace}`, id]));
  const rows = files.map((file) => {
    const own = file.sections.filter(({ repeatsSource }) => !repeatsSource);
    const texts = own.reduce(
      (sum, { entries }) => sum + entries.filter(({ text }) => text).length,
      0,
    );
    return {
      pathHash: contentHash(file.path),
      fingerprint: fileFingerprint(file.input),
      bases: own.flatMap(({ locale, namespace }) => ids.get(`${locale} ${namespace}`) ?? []),
      summary: { ...summarize(file), texts },
    };
  });
  await tx.$executeRaw`
    INSERT INTO pushed_files (project_id, path_hash, fingerprint, bases, summary)
    SELECT DISTINCT ON ("pathHash") ${project.id}::int, "pathHash", fingerprint, bases, summary
    FROM json_to_recordset(${JSON.stringify(rows)}::json)
      AS file("pathHash" text, fingerprint text, bases text[], summary jsonb)
    ON CONFLICT (project_id, path_hash) DO UPDATE
    SET fingerprint = excluded.fingerprint, bases = excluded.bases, summary = excluded.summary`;
}

/** The files that were pushed just as they are, from the very bases that the lock file names. */
export async function findKnownFiles(
  tx: Tx,
  project: Project,
  { files, bases }: KnownFilesInput,
): Promise<KnownFile[]> {
  const rows = await tx.pushedFile.findMany({ where: { projectId: project.id } });
  const byPath = new Map(rows.map((row) => [row.pathHash, row]));
  const locked = new Set(bases);
  const pushed = files.flatMap(({ path, fingerprint }) => {
    const row = byPath.get(contentHash(path));
    if (!row) return [];
    const isKnown = row.fingerprint === fingerprint && row.bases.every((id) => locked.has(id));
    return [{ ...row, isKnown }];
  });
  // Files that share a locale and namespace are read together, or not at all.
  const changing = new Set(pushed.flatMap((row) => (row.isKnown ? [] : row.bases)));
  return pushed
    .filter((row) => row.isKnown && !row.bases.some((id) => changing.has(id)))
    .map((row) => row.summary as KnownFile);
}
