import { inBatches, writeTranslations } from '../../catalog/index.ts';
import type { Project, Revision, Tx } from '../../platform/index.ts';

/** The version before the import. Its fields are null where there was none. */
type Earlier = Pick<Revision, 'keyId' | 'localeId'> & {
  [Field in 'text' | 'state' | 'heldBack' | 'sourceVersion' | 'origin' | 'importId']:
    Revision[Field] | null;
} & { isSource: boolean };

/**
 * Saves each text that is still the import's as it was before, and gives their number. The source
 * texts of `createdKeys` stay: such a key is still there because someone has translated it.
 */
export async function undoTexts(
  tx: Tx,
  project: Project,
  { importId, author, createdKeys }: { importId: number; author: string; createdKeys: Set<number> },
): Promise<number> {
  const rows = await tx.$queryRaw<Earlier[]>`
    SELECT t.key_id AS "keyId", t.locale_id AS "localeId", r.text, r.state::text,
      r.held_back AS "heldBack", r.source_version AS "sourceVersion", r.origin::text,
      r.import_id AS "importId", l.code = ${project.sourceLocale} AS "isSource"
    FROM translations t
    JOIN locales l ON l.id = t.locale_id AND l.project_id = ${project.id}
    JOIN keys k ON k.id = t.key_id AND k.deleted_at IS NULL
    LEFT JOIN revisions r ON r.key_id = t.key_id AND r.locale_id = t.locale_id
      AND r.version = coalesce((
        SELECT min(version) FROM revisions own
        WHERE own.key_id = t.key_id AND own.locale_id = t.locale_id AND own.import_id = ${importId}
      ), t.version) - 1
    WHERE t.import_id = ${importId}
    FOR NO KEY UPDATE OF t`;
  const earlier = rows.filter((row) => !(row.isSource && createdKeys.has(row.keyId)));
  const changes = earlier.map(({ keyId, localeId, text, state }) => {
    return { keyId, localeId, text, state: state ?? undefined };
  });
  await writeTranslations(tx, project, changes, { author, origin: 'edit' });

  for (const batch of inBatches(earlier)) await restoreMarks(tx, batch);
  for (const batch of inBatches(earlier.filter((row) => row.isSource))) {
    await restoreCurrency(tx, batch);
  }
  return earlier.length;
}

/** A save clears these. With its import's ID back, a text can be undone a step further. */
async function restoreMarks(tx: Tx, rows: Earlier[]): Promise<void> {
  await tx.$executeRaw`
    UPDATE translations t
    SET held_back = coalesce(e."heldBack", false), origin = coalesce(e.origin, 'import'),
      import_id = e."importId",
      source_version = CASE WHEN e."isSource" THEN t.source_version
        ELSE coalesce(e."sourceVersion", t.source_version) END
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS e("keyId" int, "localeId" int,
      "heldBack" boolean, origin origin, "importId" int, "sourceVersion" int, "isSource" boolean)
    WHERE t.key_id = e."keyId" AND t.locale_id = e."localeId"`;
}

/** Translations of the source text that is back are no longer outdated, nor are their versions. */
async function restoreCurrency(tx: Tx, sources: Earlier[]): Promise<void> {
  await tx.$executeRaw`
    WITH restored AS (
      SELECT e.*, k.source_version
      FROM json_to_recordset(${JSON.stringify(sources)}::json)
        AS e("keyId" int, "localeId" int, "sourceVersion" int)
      JOIN keys k ON k.id = e."keyId"
    ), past AS (
      UPDATE revisions r SET source_version = s.source_version FROM restored s
      WHERE r.key_id = s."keyId" AND r.locale_id <> s."localeId"
        AND r.source_version = s."sourceVersion"
    )
    UPDATE translations t SET source_version = s.source_version FROM restored s
    WHERE t.key_id = s."keyId" AND t.locale_id <> s."localeId"
      AND t.source_version = s."sourceVersion"`;
}
