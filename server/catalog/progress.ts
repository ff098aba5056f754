import type { Project, Tx } from '../platform/index.ts';
import type { Progress } from './schemas/locale.ts';
import { inState } from './states.ts';

type Counts = Omit<Progress, 'total' | 'untranslated'> & { localeId: number; withText: number };

/** Progress in keys by locale ID, for these locales or all. */
export async function progressOf(
  db: Tx,
  project: Project,
  localeIds?: readonly number[],
): Promise<Map<number, Progress>> {
  const total = await db.key.count({ where: { projectId: project.id, deletedAt: null } });
  const rows = await db.$queryRaw<Counts[]>`
    SELECT l.id AS "localeId", count(t.key_id)::int AS "withText",
      count(*) FILTER (WHERE t.state <> 'draft' AND NOT t.broken)::int AS translated,
      count(*) FILTER (WHERE ${inState.reviewed} AND NOT t.broken)::int AS reviewed,
      count(*) FILTER (WHERE ${inState.draft})::int AS draft,
      count(*) FILTER (WHERE ${inState.outdated})::int AS outdated,
      count(*) FILTER (WHERE ${inState.broken})::int AS broken
    FROM locales l
    LEFT JOIN (
      translations t
      JOIN keys k ON k.id = t.key_id AND k.project_id = ${project.id} AND k.deleted_at IS NULL
    ) ON t.locale_id = l.id AND t.text IS NOT NULL
    WHERE l.project_id = ${project.id} AND (${!localeIds}::boolean OR l.id = ANY(${localeIds ?? []}::int[]))
    GROUP BY l.id`;
  return new Map(
    rows.map(({ localeId, withText, ...counts }) => [
      localeId,
      { total, untranslated: Math.max(0, total - withText), ...counts },
    ]),
  );
}
