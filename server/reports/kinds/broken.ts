import { inState, loadKeyContexts, problemsOf } from '../../catalog/index.ts';
import type { Report } from '../report.ts';
import { toReportRow, translationRows } from '../translation-rows.ts';

/** Texts with an error, which never ship. */
export const broken: Report = async (db, scope) => {
  const { project } = scope;
  const rows = await translationRows(db, scope, inState.broken);
  const contexts = await loadKeyContexts(db, project, [...new Set(rows.map((row) => row.keyId))]);

  return rows.map((row) =>
    toReportRow(row, {
      problems: problemsOf(project, row.locale, row.text, contexts.get(row.keyId)),
    }),
  );
};
