import { inState } from '../../catalog/index.ts';
import { Prisma } from '../../platform/index.ts';
import { keysByUses } from '../live-builds.ts';
import type { Report, ReportRow } from '../report.ts';
import { toReportRow, translationRows } from '../translation-rows.ts';

/** Keys without a text of their own in a locale. Those that live builds use most come first. */
export const untranslated: Report = async (db, scope) => {
  const [mostUses = Infinity, ...afterInGroup] = scope.after;
  const rows: ReportRow[] = [];

  for (const { uses, keyIds } of await keysByUses(db, scope.project)) {
    if (uses > mostUses) continue;
    const after = uses === mostUses ? afterInGroup : [];
    const found = await translationRows(
      db,
      { ...scope, after, take: scope.take - rows.length },
      Prisma.sql`${inState.untranslated} AND k.id = ANY(${keyIds}::int[])`,
    );
    for (const row of found) {
      const { item, position } = toReportRow(row, { used: uses > 0, uses });
      rows.push({ item, position: [uses, ...position] });
    }
    if (rows.length === scope.take) break;
  }
  return rows;
};
