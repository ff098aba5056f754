import { inState } from '../../catalog/index.ts';
import { Prisma } from '../../platform/index.ts';
import { reachedByLiveBuild } from '../live-builds.ts';
import type { Report, ReportRow } from '../report.ts';
import { toReportRow, translationRows } from '../translation-rows.ts';

const USED = 0;
const NOT_USED = 1;

/** Keys without a text of their own in a locale. Those that live builds use come first. */
export const untranslated: Report = async (db, scope) => {
  const [firstGroup = USED, ...afterInGroup] = scope.after;
  const rows: ReportRow[] = [];

  for (let group = firstGroup; group <= NOT_USED && rows.length < scope.take; group++) {
    const used = group === USED;
    const after = group === firstGroup ? afterInGroup : [];
    const found = await translationRows(
      db,
      { ...scope, after, take: scope.take - rows.length },
      Prisma.sql`${inState.untranslated} AND ${reachedByLiveBuild(scope.project)} = ${used}`,
    );
    for (const row of found) {
      const { item, position } = toReportRow(row, { used });
      rows.push({ item, position: [group, ...position] });
    }
  }
  return rows;
};
