import { toKeyNumber } from '../../../core/ids/compact-id.ts';
import type { BuildRegistration } from '../../../core/wire/build.ts';
import { markPending, recheckTranslations } from '../../catalog/index.ts';
import type { Project, Tx } from '../../platform/index.ts';
import { catalogKeys } from '../publish/catalog-keys.ts';
import { passedValues } from './chunk-keys.ts';
import { bindLocalKeys } from './local-keys.ts';

interface Change {
  number: number;
  before: string[];
  after: string[];
}

/** Lets translations use what the build passes at every call site, though the source text does not. */
export async function savePassedArguments(
  tx: Tx,
  project: Project,
  build: BuildRegistration,
): Promise<void> {
  // A preview's code may never be deployed.
  if (build.preview || !build.callSites) return;
  const changes = await storeNames(tx, project, build);
  if (changes.length === 0) return;

  // Most calls pass just what the source text uses, which changes nothing for a translation.
  const numbers = changes.map((change) => change.number);
  const keys = await catalogKeys(tx, project, numbers);
  const affected = changes.flatMap(({ number, before, after }) => {
    const key = keys.get(number);
    const own = new Map(key?.shipped.supplied);
    const extra = (names: string[]): string =>
      JSON.stringify(names.filter((name) => !own.has(name)));
    return key && extra(before) !== extra(after) ? key : [];
  });
  if (affected.length === 0) return;

  const keyIds = affected.map((key) => key.id);
  await recheckTranslations(tx, project, keyIds);
  await markPending(tx, project, { keyNumbers: affected.map((key) => key.shipped.number) });
}

async function storeNames(tx: Tx, project: Project, build: BuildRegistration): Promise<Change[]> {
  const passed = passedValues(build);
  const localKeys = new Map(Object.entries(build.localKeys ?? {}));
  const ids = new Set(Object.values(build.chunks).flatMap((chunk) => chunk.ids));
  const keys = [...ids].map((id) => ({ id, number: toKeyNumber(id), local: localKeys.get(id) }));
  await bindLocalKeys(tx, project.id, keys);
  const rows = keys.map(({ id, number }) => ({ number, names: passed.get(id)?.toSorted() ?? [] }));

  // Nothing is known about the values of a dynamic call that may reach the key.
  return tx.$queryRaw`
    WITH dynamic AS MATERIALIZED (
      SELECT DISTINCT n.id, d.prefix
      FROM json_to_recordset(${JSON.stringify(build.dynamicUses ?? [])}::json)
        AS d (namespace text, prefix text)
      JOIN namespaces n ON n.project_id = ${project.id} AND n.name = d.namespace
    ), change AS (
      SELECT k.id, k.passed_arguments AS before,
        CASE WHEN cardinality(called.names) = 0 OR EXISTS (
          SELECT FROM dynamic d WHERE d.id = k.namespace_id AND starts_with(k.name, d.prefix)
        ) THEN '{}' ELSE called.names END AS after
      FROM json_to_recordset(${JSON.stringify(rows)}::json) AS called (number int, names text[])
      JOIN keys k ON k.project_id = ${project.id} AND k.number = called.number
    )
    UPDATE keys k SET passed_arguments = change.after
    FROM change WHERE k.id = change.id AND change.before <> change.after
    RETURNING k.number, change.before, change.after`;
}
