import { toKeyNumber } from '../../core/ids/compact-id.ts';
import type { BuildRegistration } from '../../core/wire/build.ts';
import { Prisma, type Db, type Project } from '../platform/index.ts';

/** A subquery with at most one row: what the newest live build registered, as `usage`. */
export function newestBuild(project: Project): Prisma.Sql {
  return Prisma.sql`(
    SELECT usage FROM builds
    WHERE project_id = ${project.id} AND retired_at IS NULL
      AND (expires_at IS NULL OR expires_at > now())
    ORDER BY expires_at IS NULL DESC, created_at DESC LIMIT 1)`;
}

/** A condition on a key `k`: the newest live build has it in this chunk, by ID or by name. */
export async function inChunk(db: Db, project: Project, chunk: string): Promise<Prisma.Sql> {
  const [build] = await db.$queryRaw<
    { ids: string[] | null; local: BuildRegistration['localKeys'] | null }[]
  >`SELECT usage -> 'chunks' -> ${chunk}::text -> 'ids' AS ids, usage -> 'localKeys' AS local
    FROM ${newestBuild(project)} build`;
  const ids = build?.ids ?? [];
  const localKeys = new Map(Object.entries(build?.local ?? {}));
  const named = ids.flatMap((id) => localKeys.get(id) ?? []);
  return Prisma.sql`(
    k.number = ANY(${ids.flatMap((id) => toKeyNumber(id) ?? [])}::int[])
    OR (k.namespace_id, k.name) IN (
      SELECT n.id, local.name
      FROM json_to_recordset(${JSON.stringify(named)}::json) AS local(namespace text, name text)
      JOIN namespaces n ON n.project_id = ${project.id} AND n.name = local.namespace))`;
}
