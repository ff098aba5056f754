import { toKeyNumber } from '../../core/ids/compact-id.ts';
import { arrayLiteral, Prisma, type Db, type Locale, type Project } from '../platform/index.ts';
import { nameHash } from './ensure-keys.ts';
import { inChunk } from './newest-build.ts';
import type { KeyFilter } from './schemas/key.ts';
import { inState } from './states.ts';

export function hasNumberIn(numbers: number[]): Prisma.Sql {
  return Prisma.sql`k.number = ANY(${arrayLiteral(numbers)}::int[])`;
}

/** The filters that SQL alone decides, as conditions on a key `k`. A state counts in `locales`. */
export async function keyConditions(
  db: Db,
  project: Project,
  { namespace, name, tag, state, ids, chunk, deleted }: KeyFilter,
  locales: Locale[],
): Promise<Prisma.Sql[]> {
  const namespaces = Prisma.sql`SELECT id FROM namespaces WHERE project_id = ${project.id}`;
  const conditions = [
    Prisma.sql`k.project_id = ${project.id}`,
    deleted === 'true' ? Prisma.sql`k.deleted_at IS NOT NULL` : Prisma.sql`k.deleted_at IS NULL`,
  ];
  if (namespace !== undefined) {
    conditions.push(Prisma.sql`k.namespace_id = (${namespaces} AND name = ${namespace})`);
  }
  if (name !== undefined) {
    conditions.push(
      deleted === 'true'
        ? Prisma.sql`k.name = ${name}`
        : Prisma.sql`k.namespace_id IN (${namespaces}) AND k.name_hash = ${nameHash(name)}`,
    );
  }
  if (tag !== undefined) conditions.push(Prisma.sql`${tag} = ANY(k.tags)`);
  if (ids !== undefined) {
    conditions.push(hasNumberIn(ids.split(',').flatMap((id) => toKeyNumber(id) ?? [])));
  }
  if (chunk !== undefined) conditions.push(await inChunk(db, project, chunk));
  if (state) {
    conditions.push(Prisma.sql`EXISTS (
      SELECT FROM locales l LEFT JOIN translations t ON t.locale_id = l.id AND t.key_id = k.id
      WHERE l.id IN (${Prisma.join(locales.map(({ id }) => id))}) AND ${inState[state]})`);
  }
  return conditions;
}
