import { Prisma, type Project } from '../platform/index.ts';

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
