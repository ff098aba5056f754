import type { Entry } from '../../../core/formats/index.ts';
import { ensureKeys, ensureNamespaces, markKeysUnindexed } from '../../catalog/index.ts';
import type { Project, Tx } from '../../platform/index.ts';
import type { ImportedSection } from './read-files.ts';

export interface ImportedKey extends Pick<Entry, 'name' | 'description' | 'formatData'> {
  id: number;
  namespaceId: number;
  created: boolean;
  inSource: boolean;
  /** Its source text is yet to be written. */
  getsSource: boolean;
}

/** A key's details before an import changed them. */
export type KeyDetails = Pick<ImportedKey, 'id' | 'description' | 'formatData'> & {
  newDescription: string;
};

/** By namespace and name. */
export type ImportedKeys = Map<string, Map<string, ImportedKey>>;

interface KeyImport {
  tx: Tx;
  project: Project;
  keys: ImportedKeys;
  namespaceIds: Map<string, number>;
}

/**
 * Creates the missing namespaces and keys, in the order of the sections and their entries, and adds
 * them to `keys`.
 */
export async function importKeys(
  { tx, project, keys, namespaceIds }: KeyImport,
  sections: ImportedSection[],
): Promise<{ created: number[]; described: KeyDetails[] }> {
  const names = sections.map(({ namespace }) => namespace).filter((name) => !keys.has(name));
  if (names.length > 0) {
    for (const [name, id] of await ensureNamespaces(tx, project, names)) namespaceIds.set(name, id);
    for (const name of names) keys.set(name, new Map());
  }
  const inOrder: ImportedKey[] = [];

  for (const section of sections) {
    const byName = keys.get(section.namespace)!;
    const namespaceId = namespaceIds.get(section.namespace)!;
    const inSource = section.locale === project.sourceLocale;
    for (const { name, text, description, formatData } of section.entries) {
      if (byName.has(name)) continue;
      const details = { description, formatData, inSource, getsSource: inSource && Boolean(text) };
      const key = { id: 0, created: false, namespaceId, name, ...details };
      byName.set(name, key);
      inOrder.push(key);
    }
  }
  const ensured = await ensureKeys(tx, project, inOrder);
  inOrder.forEach((key, index) => Object.assign(key, ensured[index]));

  const existing = inOrder.filter((key) => !key.created);
  const described = await updateDetails(tx, existing);
  if (described.length > 0) await markKeysUnindexed(tx, project);
  return { created: inOrder.filter((key) => key.created).map((key) => key.id), described };
}

/** A source file replaces a key's description and format data; other files only fill them in. */
async function updateDetails(tx: Tx, keys: ImportedKey[]): Promise<KeyDetails[]> {
  const details = keys
    .filter((key) => key.description || key.formatData)
    .map(({ id, description, formatData, inSource }) => ({
      id,
      description,
      formatData,
      inSource,
    }));
  if (details.length === 0) return [];

  return tx.$queryRaw`
    WITH wanted AS (
      SELECT k.id, k.description AS old_description, k.format_data AS old_format_data,
        CASE WHEN f."inSource" OR k.description = ''
          THEN coalesce(nullif(f.description, ''), k.description) ELSE k.description END AS description,
        CASE WHEN f."inSource" THEN coalesce(f."formatData", k.format_data)
          ELSE coalesce(k.format_data, f."formatData") END AS format_data
      FROM json_to_recordset(${JSON.stringify(details)}::json)
        AS f(id int, description text, "formatData" jsonb, "inSource" boolean)
      JOIN keys k ON k.id = f.id
    )
    UPDATE keys k SET description = wanted.description, format_data = wanted.format_data
    FROM wanted
    WHERE k.id = wanted.id
      AND (k.description, k.format_data) IS DISTINCT FROM (wanted.description, wanted.format_data)
    RETURNING k.id, old_description AS description, old_format_data AS "formatData",
      k.description AS "newDescription"`;
}
