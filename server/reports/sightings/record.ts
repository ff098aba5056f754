import { canonicalLocale } from '../../../core/locale/index.ts';
import { type Db, inTransaction, type Project, type Tx } from '../../platform/index.ts';
import { emit } from '../../webhooks/index.ts';

/** A running app asked for a key and did not find it. */
export interface Sighting {
  namespace: string;
  name: string;
  locale: string;
  /** A path, or a whole URL. */
  page?: string;
}

type Row = Omit<Sighting, 'page'> & { page: string | null; count: number };

/** Anyone may report, so a project keeps no more rows than this. Those it has go on counting. */
export const MAX_SIGHTINGS = 5000;
const KEPT_DAYS = 30;
const PAGE_LENGTH = 500;
const SIGHTING_LOCKS = 3;

/** A query or a fragment may hold personal data. */
function pathOf(page: string | undefined): string | null {
  const base = 'http://localhost';
  if (!page || !URL.canParse(page, base)) return null;
  return new URL(page, base).pathname.slice(0, PAGE_LENGTH);
}

/** One row for each key and locale. A locale that the project lacks counts as the source. */
async function toRows(db: Tx, project: Project, sightings: Sighting[]): Promise<Row[]> {
  const locales = await db.locale.findMany({ where: { projectId: project.id } });
  const codes = new Set<string | undefined>(locales.map((locale) => locale.code));
  const rows = new Map<string, Row>();
  for (const { namespace, name, ...sighting } of sightings) {
    const code = canonicalLocale(sighting.locale);
    const locale =
      [code, code?.split('-')[0]].find((one) => codes.has(one)) ?? project.sourceLocale;
    const id = JSON.stringify([namespace, name, locale]);
    const count = (rows.get(id)?.count ?? 0) + 1;
    rows.set(id, { namespace, name, locale, page: pathOf(sighting.page), count });
  }
  return [...rows.values()];
}

/** Counts the keys that the catalog lacks, and announces each the first time. It creates no key. */
export async function recordSightings(
  db: Db,
  project: Project,
  sightings: Sighting[],
): Promise<void> {
  const rows = await toRows(db, project, sightings);
  await inTransaction(db, async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(${SIGHTING_LOCKS}::int, ${project.id}::int)`;
    const firsts = await tx.$queryRaw<Omit<Row, 'count'>[]>`
      WITH reported AS (
        SELECT r.*, EXISTS (
          SELECT FROM unknown_keys u WHERE (u.project_id, u.namespace, u.name_hash, u.locale)
            = (${project.id}, r.namespace, r.name_hash, r.locale)) AS counted
        FROM (
          SELECT *, sha256(convert_to(name, 'UTF8')) AS name_hash
          FROM json_to_recordset(${JSON.stringify(rows)}::json)
            AS given (namespace text, name text, locale text, page text, count int)
        ) r
        WHERE NOT EXISTS (
          SELECT FROM keys k JOIN namespaces n ON n.id = k.namespace_id
          WHERE n.project_id = ${project.id} AND n.name = r.namespace AND k.name_hash = r.name_hash)
      ), stored AS (
        INSERT INTO unknown_keys AS u
          (project_id, namespace, name_hash, locale, name, count, page, first_seen, last_seen)
        SELECT ${project.id}, namespace, name_hash, locale, name, count, page, now(), now() FROM (
          SELECT * FROM reported WHERE counted
          UNION ALL
          (SELECT * FROM reported WHERE NOT counted LIMIT (
            SELECT greatest(0, ${MAX_SIGHTINGS}::int - count(*)) FROM unknown_keys
            WHERE project_id = ${project.id}))
        ) admitted
        ON CONFLICT (project_id, namespace, name_hash, locale) DO UPDATE SET
          count = least(u.count + excluded.count, 2000000000),
          page = coalesce(excluded.page, u.page), last_seen = excluded.last_seen
        RETURNING *
      )
      SELECT DISTINCT ON (namespace, name_hash) namespace, name, locale, page FROM stored s
      WHERE NOT EXISTS (
        SELECT FROM unknown_keys earlier WHERE (earlier.project_id, earlier.namespace, earlier.name_hash)
          = (s.project_id, s.namespace, s.name_hash))`;
    const events = firsts.map((data) => ({ type: 'key.missing' as const, data }));
    await emit(tx, project.id, events);
  });
}

/** All of a project's, or those of one namespace or name. */
export async function dismissSightings(
  db: Tx,
  project: Project,
  { namespace, name }: { namespace?: string; name?: string },
): Promise<void> {
  await db.unknownKey.deleteMany({ where: { projectId: project.id, namespace, name } });
}

/** Makes room: forgets keys that the catalog has by now, and those that nobody asks for any more. */
export async function forgetOldSightings(db: Tx): Promise<void> {
  await db.$executeRaw`
    DELETE FROM unknown_keys u
    WHERE last_seen < now() - make_interval(days => ${KEPT_DAYS}) OR EXISTS (
      SELECT FROM keys k JOIN namespaces n ON n.id = k.namespace_id
      WHERE n.project_id = u.project_id AND n.name = u.namespace AND k.name_hash = u.name_hash)`;
}
