import type { Db, Project } from '../platform/index.ts';
import { missingReport } from './missing.ts';
import type { ReportFilter, ReportItem } from './schemas.ts';

type Cell = string | number | null | undefined;

const ROWS_PER_PAGE = 5000;

const CELLS = {
  namespace: (item) => item.namespace,
  name: (item) => item.name,
  locale: (item) => item.locale,
  source: (item) => item.source,
  'previous source': (item) => item.previousSource,
  text: (item) => item.text,
  uses: (item) => item.uses,
  problems: (item) => item.problems?.map((problem) => problem.message).join('\n'),
  locations: (item) => item.locations?.map(({ file, line }) => `${file}:${line}`).join('\n'),
  count: (item) => item.count,
  page: (item) => item.page,
  'first seen': (item) => item.firstSeen,
  'last seen': (item) => item.lastSeen,
} satisfies Record<string, (item: ReportItem) => Cell>;

const COLUMNS: Record<ReportFilter['kind'], (keyof typeof CELLS)[]> = {
  untranslated: ['locale', 'source', 'uses'],
  unknown: ['locale', 'locations', 'count', 'page', 'first seen', 'last seen'],
  unused: ['source'],
  broken: ['locale', 'source', 'text', 'problems'],
  outdated: ['locale', 'previous source', 'source', 'text'],
};

/** The whole report, a page at a time. A wrong filter is refused before the first piece. */
export async function reportCsv(
  db: Db,
  project: Project,
  filter: ReportFilter,
): Promise<AsyncGenerator<string>> {
  const { stringify } = await import('csv-stringify/sync');
  const columns = ['namespace', 'name', ...COLUMNS[filter.kind]] as const;
  // A spreadsheet would run a cell that starts with =, +, - or @, and anyone may report a name.
  const toLines = (rows: Cell[][]): string =>
    stringify(rows, { escape_formulas: true, quoted_string: true, record_delimiter: 'windows' });
  const pageAt = (cursor?: string): ReturnType<typeof missingReport> =>
    missingReport(db, project, { ...filter, cursor, limit: ROWS_PER_PAGE });

  let page = await pageAt();
  return (async function* pieces() {
    // Without the byte order mark, Excel does not read UTF-8.
    yield `\uFEFF${toLines([[...columns]])}`;
    for (;;) {
      yield toLines(page.items.map((item) => columns.map((column) => CELLS[column](item))));
      if (page.next === null) return;
      page = await pageAt(page.next);
    }
  })();
}
