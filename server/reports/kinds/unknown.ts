import type { SourceLocation } from '../../../core/wire/build.ts';
import { Prisma, type Project, type UnknownKey } from '../../platform/index.ts';
import { liveBuilds } from '../live-builds.ts';
import type { Report } from '../report.ts';
import type { ReportItem } from '../schemas.ts';

type Sighting = Pick<UnknownKey, 'locale' | 'count' | 'page' | 'firstSeen' | 'lastSeen'>;

type Row = Pick<UnknownKey, 'namespace' | 'name'> &
  ({ locations: SourceLocation[] } | ({ locations: null } & Sighting));

/**
 * Names that code asks for and the catalog lacks: one item for all live builds, which holds
 * in every locale, and one for each locale in which a running app missed it. A miss in the
 * source locale shows in every locale, since i18next reports under its fallback language.
 */
export const unknown: Report = async (db, { project, locale, namespace, after, take }) => {
  const [offset = 0] = after;
  const rows = await db.$queryRaw<Row[]>`
    SELECT * FROM (
      SELECT namespace, name, locale, count, page, first_seen AS "firstSeen",
        last_seen AS "lastSeen", NULL::jsonb AS locations
      FROM unknown_keys
      WHERE project_id = ${project.id}
        AND locale IN (coalesce(${locale?.code ?? null}::text, locale), ${project.sourceLocale})
      UNION ALL
      SELECT namespace, name, NULL, NULL, NULL, NULL, NULL, locations FROM ${localKeys(project)} l
    ) asked
    WHERE namespace = coalesce(${namespace ?? null}::text, namespace) AND NOT EXISTS (
      SELECT FROM keys k JOIN namespaces n ON n.id = k.namespace_id
      WHERE n.project_id = ${project.id} AND n.name = asked.namespace
        AND k.name_hash = sha256(convert_to(asked.name, 'UTF8')))
    ORDER BY namespace, name, locale NULLS FIRST
    LIMIT ${take} OFFSET ${offset}`;

  return rows.map((row, index) => ({ item: toItem(row), position: [offset + index + 1] }));
};

/** A subquery: the keys that live builds registered by name, with their call sites. */
function localKeys(project: Project): Prisma.Sql {
  return Prisma.sql`(
    SELECT local.value ->> 'namespace' AS namespace, local.value ->> 'name' AS name,
      coalesce(
        jsonb_agg(DISTINCT jsonb_build_object('file', site.file, 'line', site.line))
          FILTER (WHERE site.id IS NOT NULL),
        '[]') AS locations
    FROM ${liveBuilds(project)} b
    CROSS JOIN jsonb_each(b.usage -> 'localKeys') local
    LEFT JOIN (
      SELECT caller.id AS build_id, calls.* FROM ${liveBuilds(project)} caller
      CROSS JOIN jsonb_to_recordset(caller.usage -> 'callSites') AS calls(id text, file text, line numeric)
    ) site ON site.build_id = b.id AND site.id = local.key
    GROUP BY 1, 2)`;
}

function toItem(row: Row): ReportItem {
  const { name, namespace } = row;
  if (row.locations) return { name, namespace, locations: row.locations };
  const { locale, count, page } = row;
  const seen = { firstSeen: row.firstSeen.toISOString(), lastSeen: row.lastSeen.toISOString() };
  return { name, namespace, locale, count, page, ...seen };
}
