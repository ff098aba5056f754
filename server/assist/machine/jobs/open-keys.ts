import { inState } from '../../../catalog/index.ts';
import { type Locale, Prisma, type Project, type Tx } from '../../../platform/index.ts';
import type { KeyToDraft } from '../draft-keys.ts';
import { isMachineDraft } from '../save-drafts.ts';

/** The keys after `cursor` that have a source text, and no translation or an outdated machine draft. */
function openKeys(project: Project, locale: Locale, cursor: number): Prisma.Sql {
  return Prisma.sql`
    FROM keys k
    JOIN translations s ON s.key_id = k.id AND s.text <> '' AND s.locale_id = (
      SELECT id FROM locales WHERE project_id = ${project.id} AND code = ${project.sourceLocale})
    LEFT JOIN translations t ON t.key_id = k.id AND t.locale_id = ${locale.id}
    WHERE k.project_id = ${project.id} AND k.number > ${cursor} AND k.deleted_at IS NULL
      AND (${inState.untranslated} OR (${isMachineDraft} AND ${inState.outdated}))`;
}

export async function countOpenKeys(
  db: Tx,
  project: Project,
  locale: Locale,
  cursor: number,
): Promise<number> {
  const [row] = await db.$queryRaw<{ count: number }[]>`
    SELECT count(*)::int AS count ${openKeys(project, locale, cursor)}`;
  return row!.count;
}

export function nextOpenKeys(
  db: Tx,
  project: Project,
  locale: Locale,
  { cursor, limit }: { cursor: number; limit: number },
): Promise<KeyToDraft[]> {
  return db.$queryRaw`
    SELECT k.id, k.number, k.name, k.description, k.source_version AS "sourceVersion"
    ${openKeys(project, locale, cursor)} ORDER BY k.number LIMIT ${limit}`;
}
