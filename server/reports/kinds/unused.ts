import { toCompactId } from '../../../core/ids/compact-id.ts';
import { reachedByLiveBuild } from '../live-builds.ts';
import type { Report } from '../report.ts';
import { keysIn, type TranslationRow } from '../translation-rows.ts';

type KeyRow = Pick<TranslationRow, 'number' | 'name' | 'namespace' | 'source'>;

/**
 * Keys that no live build can reach. Before a project's first build nothing is known about its
 * code, and a list of every key would invite deleting them.
 */
export const unused: Report = async (db, scope) => {
  const { project, sourceLocale, after, take } = scope;
  const rows = await db.$queryRaw<KeyRow[]>`
    SELECT k.number, k.name, home.name AS namespace, s.text AS source
    FROM keys k
    JOIN namespaces home ON home.id = k.namespace_id
    LEFT JOIN translations s ON s.key_id = k.id AND s.locale_id = ${sourceLocale.id}
    WHERE ${keysIn(scope)} AND k.number > ${after[0] ?? 0}
      AND EXISTS (SELECT FROM builds WHERE project_id = ${project.id})
      AND NOT ${reachedByLiveBuild(project)}
    ORDER BY k.number
    LIMIT ${take}`;

  return rows.map(({ number, ...key }) => ({
    item: { id: toCompactId(number), ...key },
    position: [number],
  }));
};
