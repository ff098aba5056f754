import { type ServiceText, textPrint } from '../../../core/sync/index.ts';
import type { Project, Translation, Tx } from '../../platform/index.ts';

export interface StoredText extends ServiceText {
  namespace: string;
  name: string;
  keyId: number;
  state: Translation['state'] | null;
  origin: Translation['origin'] | null;
}

const rememberedTexts = 50;

/** Every key with its text in one locale and that text's past, by namespace and name. */
export async function loadServiceTexts(
  tx: Tx,
  project: Project,
  locale: string,
): Promise<Map<string, Map<string, StoredText>>> {
  // What an undone import brought counts as never having been there.
  const rows = await tx.$queryRaw<(StoredText & { replaced: string[] | null })[]>`
    SELECT n.name AS namespace, k.name, k.id AS "keyId", t.text, t.state::text, t.origin::text,
      CASE WHEN t.version > 1 THEN (
        SELECT json_agg(text ORDER BY version) FROM (
          SELECT r.text, r.version FROM revisions r LEFT JOIN imports i ON i.id = r.import_id
          WHERE r.key_id = t.key_id AND r.locale_id = t.locale_id AND r.text IS NOT NULL
            AND i.undone_at IS NULL
          ORDER BY r.version DESC LIMIT ${rememberedTexts}
        ) latest
      ) END AS replaced
    FROM keys k
    JOIN namespaces n ON n.id = k.namespace_id
    LEFT JOIN translations t ON t.key_id = k.id AND t.locale_id = (
      SELECT id FROM locales WHERE project_id = ${project.id} AND code = ${locale})
    WHERE k.project_id = ${project.id} AND k.deleted_at IS NULL
    ORDER BY k.number`;

  const texts = new Map<string, Map<string, StoredText>>();
  for (const row of rows) {
    row.earlier = row.replaced?.map(textPrint);
    const byName = texts.get(row.namespace) ?? new Map<string, StoredText>();
    texts.set(row.namespace, byName.set(row.name, row));
  }
  return texts;
}
