import { baseId } from '../../../core/sync/index.ts';
import { inBatches } from '../../catalog/index.ts';
import type { Project, SyncBase, Tx } from '../../platform/index.ts';

export type PackedBase = Pick<SyncBase, 'locale' | 'namespace' | 'content'>;
export type StoredBase = PackedBase & { id: string };

/**
 * A lock file that is older than these falls back on the texts' history. Readers have as many of
 * their own, so that no number of their pulls costs a developer the base.
 */
const keptPerSection = 100;

/** Those of the IDs that are known. One of an undone push gives way to those that it replaced. */
export async function loadBases(tx: Tx, project: Project, ids: string[]): Promise<StoredBase[]> {
  const bases: StoredBase[] = [];
  const seen = new Set<string>();
  let wanted = [...new Set(ids)];
  while (wanted.length > 0) {
    wanted.forEach((id) => seen.add(id));
    const rows = await tx.syncBase.findMany({
      where: { projectId: project.id, id: { in: wanted } },
      orderBy: [{ storedAt: 'asc' }, { id: 'asc' }],
    });
    bases.push(...rows.filter((row) => row.undoneTo === null));
    const earlier = rows.flatMap((row) => (row.undoneTo ?? []) as string[]);
    wanted = earlier.filter((id) => !seen.has(id));
  }
  return bases;
}

export async function storeBases(
  tx: Tx,
  project: Project,
  bases: PackedBase[],
  { byReader = false } = {},
): Promise<StoredBase[]> {
  const stored = bases.map((base) => ({
    ...base,
    id: baseId(base.locale, base.namespace, base.content),
  }));
  for (const batch of inBatches([...new Map(stored.map((base) => [base.id, base])).values()], 20)) {
    const rows = batch.map((base) => ({
      ...base,
      content: Buffer.from(base.content).toString('base64'),
    }));
    await tx.$executeRaw`
      INSERT INTO sync_bases AS stored (project_id, id, locale, namespace, content, by_reader)
      SELECT ${project.id}, id, locale, namespace, decode(content, 'base64'), ${byReader}
      FROM json_to_recordset(${JSON.stringify(rows)}::json)
        AS base(id text, locale text, namespace text, content text)
      ON CONFLICT (project_id, id) DO UPDATE
      SET undone_to = NULL, stored_at = now(), by_reader = excluded.by_reader
      WHERE stored.by_reader OR NOT excluded.by_reader`;
  }
  await tx.$executeRaw`
    DELETE FROM sync_bases WHERE project_id = ${project.id} AND id IN (
      SELECT id FROM (
        SELECT id,
          row_number() OVER (PARTITION BY locale, namespace, by_reader ORDER BY stored_at DESC) AS age
        FROM sync_bases WHERE project_id = ${project.id}
      ) ranked WHERE age > ${keptPerSection})`;
  return stored;
}

/** Lock files that a push wrote then act as those before it, so its texts count as unpushed. */
export async function undoBases(
  tx: Tx,
  project: Project,
  bases: { id: string; replaced: string[] }[],
): Promise<void> {
  const changed = bases.filter(({ id, replaced }) => !replaced.includes(id));
  await tx.$executeRaw`
    UPDATE sync_bases stored SET undone_to = base.replaced
    FROM json_to_recordset(${JSON.stringify(changed)}::json) AS base(id text, replaced jsonb)
    WHERE stored.project_id = ${project.id} AND stored.id = base.id`;
  await tx.pushedFile.deleteMany({ where: { projectId: project.id } });
}
