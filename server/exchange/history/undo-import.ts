import { markKeysUnindexed, markPending } from '../../catalog/index.ts';
import { ApiError, arrayLiteral, type Db, type Project, type Tx } from '../../platform/index.ts';
import type { KeyDetails } from '../import/import-keys.ts';
import { deleteKeys } from '../import/prune-keys.ts';
import type { ImportSummary } from '../import/schemas.ts';
import { restoreLayouts } from '../layouts/layouts.ts';
import { changeOrRehearse } from '../rehearse.ts';
import { undoBases } from '../sync/bases.ts';
import type { NewBase } from '../sync/push.ts';
import type { UndoResult } from './schemas.ts';
import { undoTexts } from './undo-texts.ts';

/** What an import did to keys, by their IDs, and to the lock file. */
export interface UndoData {
  created: number[];
  pruned: number[];
  described: KeyDetails[];
  bases: NewBase[];
}

export interface UndoInput {
  projectId: number;
  id: number;
  author: string;
  dryRun?: boolean;
}

/** Takes back what an import did, except where someone has built on it since. */
export function undoImport(db: Db, input: UndoInput): Promise<UndoResult> {
  const { id, author, dryRun = false } = input;
  return changeOrRehearse(db, input, async (tx, project) => {
    const { summary, undo } = await findUndoable(tx, project, id);
    const untouched = await untouchedKeys(tx, id, undo.created);
    const removedTexts = await countTexts(tx, id, untouched);
    await deleteKeys(tx, project, untouched);
    const restoredKeys = await restoreKeys(tx, project, undo.pruned);
    const createdKeys = new Set(undo.created);
    const restored =
      removedTexts + (await undoTexts(tx, project, { importId: id, author, createdKeys }));

    await restoreDetails(tx, project, undo.described);
    await restoreLayouts(tx, project, id);
    await undoBases(tx, project, undo.bases);
    const removedLocales = await removeUnused(tx, project, summary.created.locales);
    await tx.import.updateMany({ where: { id }, data: { undoneAt: new Date() } });

    const kept = Math.max(0, summary.counts.added + summary.counts.changed - restored);
    const removedKeys = untouched.length;
    return { id, dryRun, restored, kept, removedKeys, restoredKeys, removedLocales };
  });
}

async function findUndoable(
  tx: Tx,
  project: Project,
  id: number,
): Promise<{ summary: ImportSummary; undo: UndoData }> {
  const found = await tx.import.findFirst({ where: { id, projectId: project.id } });
  if (!found) {
    throw new ApiError(404, 'import-not-found', `The project ${project.slug} has no import ${id}.`);
  }
  if (found.undoneAt) throw new ApiError(409, 'already-undone', `Import ${id} is undone already.`);
  return { summary: found.summary as ImportSummary, undo: found.undo as unknown as UndoData };
}

async function untouchedKeys(tx: Tx, importId: number, created: number[]): Promise<number[]> {
  const rows = await tx.$queryRaw<{ id: number }[]>`
    SELECT id FROM keys k
    WHERE id = ANY(${arrayLiteral(created)}::int[]) AND deleted_at IS NULL AND NOT EXISTS (
      SELECT FROM translations
      WHERE key_id = k.id AND text IS NOT NULL AND import_id IS DISTINCT FROM ${importId})`;
  return rows.map(({ id }) => id);
}

async function countTexts(tx: Tx, importId: number, keyIds: number[]): Promise<number> {
  const [row] = await tx.$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM translations
    WHERE key_id = ANY(${arrayLiteral(keyIds)}::int[]) AND import_id = ${importId}`;
  return row!.count;
}

/** They come back with their compact IDs and all texts, unless a new key has taken the name. */
async function restoreKeys(tx: Tx, project: Project, pruned: number[]): Promise<number> {
  if (pruned.length === 0) return 0;
  await markPending(tx, project);
  return tx.$executeRaw`
    UPDATE keys k SET deleted_at = NULL, name_hash = sha256(convert_to(name, 'UTF8'))
    WHERE id = ANY(${arrayLiteral(pruned)}::int[]) AND NOT EXISTS (
      SELECT FROM keys other WHERE other.namespace_id = k.namespace_id
        AND other.name_hash = sha256(convert_to(k.name, 'UTF8')))`;
}

async function restoreDetails(tx: Tx, project: Project, described: KeyDetails[]): Promise<void> {
  if (described.length > 0) await markKeysUnindexed(tx, project);
  await tx.$executeRaw`
    UPDATE keys k SET description = old.description, format_data = old."formatData"
    FROM json_to_recordset(${JSON.stringify(described)}::json)
      AS old(id int, description text, "formatData" jsonb, "newDescription" text)
    WHERE k.id = old.id AND k.description = old."newDescription"`;
}

/** A locale stays if it has a text, or another one was told to fall back on it. */
async function removeUnused(tx: Tx, project: Project, codes: string[]): Promise<string[]> {
  const removed = await tx.$queryRaw<{ code: string }[]>`
    DELETE FROM locales l
    WHERE project_id = ${project.id} AND code = ANY(${codes}::text[])
      AND NOT EXISTS (
        SELECT FROM translations t JOIN keys k ON k.id = t.key_id
        WHERE t.locale_id = l.id AND t.text IS NOT NULL AND k.deleted_at IS NULL)
      AND NOT EXISTS (
        SELECT FROM locales other
        WHERE other.project_id = l.project_id AND l.code = ANY(other.fallbacks))
    RETURNING code`;
  if (removed.length > 0) await markPending(tx, project);
  return removed.map(({ code }) => code).sort();
}
