import type { Project, Tx } from '../platform/index.ts';
import { chainsOf } from './fallbacks.ts';
import { markKeysUnindexed, markTextsUnindexed } from './search/backlog.ts';
import { publishIfAutomatic } from './publish-on-save.ts';

/** Key numbers by locale ID. As in the table, an empty list means every key. */
export type KeysByLocale = Map<number, readonly number[]>;

/**
 * Tells the next publish what to read again: these keys (default: all) in these locales
 * (default: all) and in every locale that falls back to one of them. Search hears of it too.
 */
export async function markPending(
  tx: Tx,
  project: Project,
  {
    localeIds,
    keyNumbers = [],
  }: { localeIds?: readonly number[]; keyNumbers?: readonly number[] } = {},
): Promise<void> {
  if (localeIds) {
    return markPendingByLocale(tx, project, new Map(localeIds.map((id) => [id, keyNumbers])));
  }
  await tx.$executeRaw`
    INSERT INTO pending_changes (locale_id, key_numbers)
    SELECT id, ${keyNumbers}::int[] FROM locales WHERE project_id = ${project.id}`;
  await markKeysUnindexed(tx, project, keyNumbers);
  await publishIfAutomatic(tx, project);
}

export async function markPendingByLocale(
  tx: Tx,
  project: Project,
  changed: KeysByLocale,
): Promise<void> {
  if (changed.size === 0) return;
  await markTextsUnindexed(tx, changed);
  const locales = await tx.locale.findMany({
    where: { projectId: project.id },
    select: { id: true, code: true, fallbacks: true },
  });
  const changedByCode = new Map(locales.map((locale) => [locale.code, changed.get(locale.id)]));
  const chains = chainsOf(project, locales);

  const rows = locales.flatMap((locale) => {
    const chain = chains.get(locale.code) ?? [];
    const lists = chain.map((code) => changedByCode.get(code)).filter((list) => list !== undefined);
    if (lists.length === 0) return [];
    const everyKey = lists.some((list) => list.length === 0);
    return [{ id: locale.id, numbers: everyKey ? [] : [...new Set(lists.flat())] }];
  });
  await tx.$executeRaw`
    INSERT INTO pending_changes (locale_id, key_numbers)
    SELECT id, numbers
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS pending(id int, numbers int[])`;
  await publishIfAutomatic(tx, project);
}
