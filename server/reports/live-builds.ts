import { Prisma, type Project, type Tx } from '../platform/index.ts';

/** A subquery: the builds that are neither retired nor expired. */
export function liveBuilds(project: Project): Prisma.Sql {
  return Prisma.sql`(
    SELECT * FROM builds
    WHERE project_id = ${project.id} AND retired_at IS NULL
      AND (expires_at IS NULL OR expires_at > now()))`;
}

/** Whether a live build has the key `k` in a chunk, knows it by name, or may ask for it by prefix. */
export function reachedByLiveBuild(project: Project): Prisma.Sql {
  const builds = liveBuilds(project);
  return Prisma.sql`(
    k.number IN (SELECT DISTINCT unnest(b.key_numbers) FROM ${builds} b)
    OR (k.namespace_id, k.name) IN (
      SELECT n.id, local.value ->> 'name'
      FROM ${builds} b
      CROSS JOIN jsonb_each(b.usage -> 'localKeys') local
      JOIN namespaces n ON n.project_id = b.project_id AND n.name = local.value ->> 'namespace')
    OR k.id IN (
      SELECT reached.id
      FROM (
        SELECT DISTINCT dynamic ->> 'namespace' AS namespace, dynamic ->> 'prefix' AS prefix
        FROM ${builds} b CROSS JOIN jsonb_array_elements(b.usage -> 'dynamicUses') dynamic
      ) uses
      JOIN namespaces n ON n.project_id = ${project.id} AND n.name = uses.namespace
      JOIN keys reached ON reached.namespace_id = n.id AND starts_with(reached.name, uses.prefix)))`;
}

/**
 * The keys, grouped by their call sites in the live build that has most of them, most first. A key
 * that a build can reach in another way has one use.
 */
export function keysByUses(
  db: Tx,
  project: Project,
): Promise<{ uses: number; keyIds: number[] }[]> {
  return db.$queryRaw`
    SELECT uses, array_agg(id) AS "keyIds" FROM (
      SELECT k.id, coalesce(called.uses, ${reachedByLiveBuild(project)}::int) AS uses
      FROM keys k LEFT JOIN (
        SELECT counted.key::int AS number, max(counted.value::int) AS uses
        FROM ${liveBuilds(project)} b, jsonb_each_text(b.call_counts) counted GROUP BY 1
      ) called ON called.number = k.number
      WHERE k.project_id = ${project.id} AND k.deleted_at IS NULL
    ) ranked
    GROUP BY uses ORDER BY uses DESC`;
}
