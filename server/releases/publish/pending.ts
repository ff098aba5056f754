import type { Locale, Tx } from '../../platform/index.ts';

/** What awaits publishing in one locale. */
export interface Pending {
  rowIds: bigint[];
  /** Undefined stands for every key. */
  keyNumbers: number[] | undefined;
}

export async function readPending(tx: Tx, locales: Locale[]): Promise<Map<Locale, Pending>> {
  const rows = await tx.pendingChange.findMany({
    where: { localeId: { in: locales.map((locale) => locale.id) } },
  });
  return new Map(
    locales.map((locale) => {
      const own = rows.filter((row) => row.localeId === locale.id);
      const lists = own.map((row) => (row.keyNumbers.length > 0 ? row.keyNumbers : undefined));
      return [locale, { rowIds: own.map((row) => row.id), keyNumbers: unionOf(lists) }];
    }),
  );
}

/** By the rows that were read, so that a save made during the publish stays pending. */
export async function clearPending(tx: Tx, rowIds: bigint[]): Promise<void> {
  await tx.$executeRaw`DELETE FROM pending_changes WHERE id = ANY(${rowIds}::bigint[])`;
}

export function unionOf(lists: (number[] | undefined)[]): number[] | undefined {
  const union = new Set<number>();
  for (const list of lists) {
    if (!list) return undefined;
    for (const keyNumber of list) union.add(keyNumber);
  }
  return [...union];
}
