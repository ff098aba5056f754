import { inState } from '../../catalog/index.ts';
import type { Report } from '../report.ts';
import { toReportRow, translationRows } from '../translation-rows.ts';

/** Texts whose source text has changed since they were saved. */
export const outdated: Report = async (db, scope) => {
  const rows = await translationRows(db, scope, inState.outdated);
  const previous = await db.$queryRaw<{ text: string | null }[]>`
    SELECT r.text
    FROM unnest(${rows.map((row) => row.keyId)}::int[], ${rows.map((row) => row.sourceVersion)}::int[])
      WITH ORDINALITY AS wanted(key_id, version, position)
    LEFT JOIN revisions r ON r.key_id = wanted.key_id AND r.version = wanted.version
      AND r.locale_id = ${scope.sourceLocale.id}
    ORDER BY wanted.position`;

  return rows.map((row, index) => toReportRow(row, { previousSource: previous[index]?.text }));
};
