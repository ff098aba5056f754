import type { Project, Tx } from '../../platform/index.ts';

/** By locale ID, the keys whose text has changed. An empty list means every key. */
export async function markTextsUnindexed(
  tx: Tx,
  changed: Map<number, readonly number[]>,
): Promise<void> {
  const rows = [...changed].map(([id, numbers]) => ({ id, numbers }));
  await tx.$executeRaw`
    INSERT INTO search_backlog (locale_id, key_numbers)
    SELECT id, numbers
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS changed(id int, numbers int[])`;
}

/** For whoever changes the name or the description of these keys (default: all). */
export async function markKeysUnindexed(
  tx: Tx,
  project: Project,
  keyNumbers: readonly number[] = [],
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO search_backlog (locale_id, key_numbers)
    SELECT id, ${keyNumbers}::int[] FROM locales
    WHERE project_id = ${project.id} AND code = ${project.sourceLocale}`;
}
