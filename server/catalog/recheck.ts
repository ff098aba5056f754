import type { Locale, Project, Tx } from '../platform/index.ts';
import { BATCH_ROWS, inBatches } from './batches.ts';
import { isBroken, loadKeyContexts } from './checking.ts';

interface CheckedRow {
  keyId: number;
  localeId: number;
  version: number;
  text: string;
  broken: boolean;
}

/**
 * Brings `broken` up to date for these keys (default: all), after a change to what their texts
 * are checked against. The caller marks the pending changes.
 */
export async function recheckTranslations(
  tx: Tx,
  project: Project,
  keyIds?: readonly number[],
): Promise<void> {
  const where = { projectId: project.id };
  const locales = await tx.locale.findMany({ where });
  const ids =
    keyIds ?? (await tx.key.findMany({ where, select: { id: true } })).map(({ id }) => id);

  // Sources go first, since a broken one is not what the targets are checked against.
  const source = locales.filter((locale) => locale.code === project.sourceLocale);
  const targets = locales.filter((locale) => locale.code !== project.sourceLocale);
  await recheckLocales(tx, project, ids, source);
  await recheckLocales(tx, project, ids, targets);
}

export async function recheckLocales(
  tx: Tx,
  project: Project,
  keyIds: readonly number[],
  locales: readonly Pick<Locale, 'id' | 'code'>[],
): Promise<void> {
  if (locales.length === 0) return;
  const codes = new Map(locales.map((locale) => [locale.id, locale.code]));

  for (const batch of inBatches(keyIds, Math.ceil((2 * BATCH_ROWS) / locales.length))) {
    const rows = await tx.$queryRaw<CheckedRow[]>`
      SELECT key_id AS "keyId", locale_id AS "localeId", version, text, broken
      FROM translations
      WHERE key_id = ANY(${batch}::int[]) AND locale_id = ANY(${[...codes.keys()]}::int[])
        AND text IS NOT NULL`;
    if (rows.length === 0) continue;

    const contexts = await loadKeyContexts(tx, project, batch);
    const flipped = rows.filter(
      ({ keyId, localeId, text, broken }) =>
        broken !== isBroken(project, codes.get(localeId)!, text, contexts.get(keyId)),
    );
    if (flipped.length > 0) await flipBroken(tx, flipped);
  }
}

/** Leaves a row alone that was saved again since it was read. */
async function flipBroken(tx: Tx, rows: CheckedRow[]): Promise<void> {
  await tx.$executeRaw`
    UPDATE translations t SET broken = NOT checked.broken
    FROM unnest(
      ${rows.map((row) => row.keyId)}::int[], ${rows.map((row) => row.localeId)}::int[],
      ${rows.map((row) => row.version)}::int[], ${rows.map((row) => row.broken)}::boolean[]
    ) AS checked(key_id, locale_id, version, broken)
    WHERE (t.key_id, t.locale_id, t.version) = (checked.key_id, checked.locale_id, checked.version)`;
}
