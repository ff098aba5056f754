import type { Tx } from '../platform/index.ts';

const LARGE_WRITE = 10_000;

/**
 * For the end of a bulk change. Autovacuum takes up to a minute to notice one, and until then the
 * lists and reports that a user opens next run on bad query plans. It blocks no reader and no save.
 */
export async function refreshStatistics(tx: Tx, writtenRows: number): Promise<void> {
  if (writtenRows < LARGE_WRITE) return;
  await tx.$executeRaw`
    ANALYZE (SKIP_LOCKED) locales, namespaces, translations (key_id, locale_id, broken),
      keys (id, project_id, number, namespace_id, deleted_at)`;
}
