import { findLocale } from '../catalog/index.ts';
import { numericCursor, toPage, type Db, type Page, type Project } from '../platform/index.ts';
import { broken } from './kinds/broken.ts';
import { outdated } from './kinds/outdated.ts';
import { unknown } from './kinds/unknown.ts';
import { untranslated } from './kinds/untranslated.ts';
import { unused } from './kinds/unused.ts';
import type { Report } from './report.ts';
import type { ReportItem, ReportQuery } from './schemas.ts';

const reports: Record<ReportQuery['kind'], Report> = {
  untranslated,
  unknown,
  unused,
  broken,
  outdated,
};

export async function missingReport(
  db: Db,
  project: Project,
  { kind, locale, namespace, cursor, limit }: ReportQuery,
): Promise<Page<ReportItem>> {
  const rows = await reports[kind](db, {
    project,
    sourceLocale: await findLocale(db, project, project.sourceLocale),
    locale: locale === undefined ? undefined : await findLocale(db, project, locale),
    namespace,
    after: cursor?.split('.').map((part) => numericCursor(part) ?? 0) ?? [],
    take: limit + 1,
  });
  const page = toPage(rows, limit, (row) => row.position.join('.'));
  return { items: page.items.map((row) => row.item), next: page.next };
}
