import { toCompactId } from '../../core/ids/compact-id.ts';
import { Prisma, type Db } from '../platform/index.ts';
import type { ReportRow, ReportScope } from './report.ts';

export interface TranslationRow {
  keyId: number;
  number: number;
  name: string;
  namespace: string;
  localeId: number;
  locale: string;
  source: string | null;
  text: string | null;
  sourceVersion: number | null;
}

/** The live keys `k` that the scope asks for. */
export function keysIn({ project, namespace }: ReportScope): Prisma.Sql {
  const live = Prisma.sql`k.project_id = ${project.id} AND k.deleted_at IS NULL`;
  if (namespace === undefined) return live;
  return Prisma.sql`${live} AND k.namespace_id = (
    SELECT id FROM namespaces WHERE project_id = ${project.id} AND name = ${namespace})`;
}

/** Each pair of a key `k` and a locale whose translation `t`, present or not, meets the condition. */
export function translationRows(
  db: Db,
  scope: ReportScope,
  condition: Prisma.Sql,
): Promise<TranslationRow[]> {
  const { project, sourceLocale, locale, take } = scope;
  const [number = 0, localeId = 0] = scope.after;
  const locales = locale
    ? Prisma.sql`l.id = ${locale.id}`
    : Prisma.sql`l.project_id = ${project.id}`;

  return db.$queryRaw`
    SELECT page.*, n.name AS namespace, s.text AS source
    FROM (
      SELECT k.id AS "keyId", k.number, k.name, k.namespace_id, l.id AS "localeId",
        l.code AS locale, t.text, t.source_version AS "sourceVersion"
      FROM keys k
      JOIN locales l ON ${locales}
      LEFT JOIN translations t ON t.key_id = k.id AND t.locale_id = l.id
      WHERE ${keysIn(scope)} AND ${condition}
        AND k.number >= ${number} AND (k.number > ${number} OR l.id > ${localeId})
      ORDER BY k.number, l.id
      LIMIT ${take}
    ) page
    JOIN namespaces n ON n.id = page.namespace_id
    LEFT JOIN translations s ON s.key_id = page."keyId" AND s.locale_id = ${sourceLocale.id}
    ORDER BY page.number, page."localeId"`;
}

export function toReportRow(row: TranslationRow, details: Partial<ReportRow['item']>): ReportRow {
  const { number, name, namespace, locale, source } = row;
  const text = row.text ?? undefined;
  return {
    item: { id: toCompactId(number), name, namespace, locale, source, text, ...details },
    position: [number, row.localeId],
  };
}
