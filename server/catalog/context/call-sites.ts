import { toCompactId } from '../../../core/ids/compact-id.ts';
import type { Db, Key, Project } from '../../platform/index.ts';
import { newestBuild } from '../newest-build.ts';
import type { CallSiteView } from '../schemas/context.ts';

/** Where the newest live build uses a key: by its ID, by its name or by a prefix of that. */
export function listCallSites(
  db: Db,
  project: Project,
  key: Key,
  { skip, take }: { skip: number; take: number },
): Promise<CallSiteView[]> {
  return db.$queryRaw`
    WITH build AS MATERIALIZED (SELECT usage FROM ${newestBuild(project)} newest),
    own AS (SELECT name AS namespace FROM namespaces WHERE id = ${key.namespaceId})
    SELECT site ->> 'file' AS file, (site ->> 'line')::float8 AS line, false AS dynamic
    FROM build, jsonb_array_elements(usage -> 'callSites') site
    WHERE site ->> 'id' IN (
      SELECT ${toCompactId(key.number)}::text
      UNION
      SELECT local.key FROM build, own, jsonb_each(usage -> 'localKeys') local
      WHERE local.value ->> 'namespace' = own.namespace AND local.value ->> 'name' = ${key.name})
    UNION
    SELECT site ->> 'file', (site ->> 'line')::float8, true
    FROM build, own, jsonb_array_elements(usage -> 'dynamicUses') site
    WHERE site ->> 'namespace' = own.namespace AND starts_with(${key.name}, site ->> 'prefix')
    ORDER BY dynamic, file, line OFFSET ${skip} LIMIT ${take}`;
}
