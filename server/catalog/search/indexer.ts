import { inTransaction, Prisma, type App, type Db, type Project } from '../../platform/index.ts';
import { currentTexts, keysIn } from './search-texts.ts';

/** The first half of the advisory lock's ID: "find" in ASCII. */
const INDEX_LOCKS = 0x66696e64;
const MANY_ROWS = 200;

export type CatchUpSoon = (project: Project, localeIds: number[]) => void;

/** Works off a locale's backlog, unless another process is at it. Gives the rows written. */
function catchUpLocale(db: Db, project: Project, localeId: number): Promise<number> {
  return inTransaction(db, async (tx) => {
    const [turn] = await tx.$queryRaw<{ taken: boolean }[]>`
      SELECT pg_try_advisory_xact_lock(${INDEX_LOCKS}::int, id) AS taken
      FROM locales WHERE id = ${localeId} FOR KEY SHARE`;
    if (!turn?.taken) return 0;

    return tx.$executeRaw`
      WITH done AS (DELETE FROM search_backlog WHERE locale_id = ${localeId} RETURNING *),
      behind AS (${keysIn(Prisma.sql`done`, project)})
      INSERT INTO search_texts AS s (locale_id, key_number, text, about)
      ${currentTexts(Prisma.sql`behind`, project)}
      ON CONFLICT (locale_id, key_number) DO UPDATE SET text = excluded.text, about = excluded.about
      WHERE (s.text, s.about) IS DISTINCT FROM (excluded.text, excluded.about)`;
  });
}

export async function catchUp(db: Db, project: Project, localeIds: number[]): Promise<void> {
  const behind = await db.$queryRaw<{ id: number }[]>`
    SELECT DISTINCT locale_id AS id FROM search_backlog WHERE locale_id = ANY(${localeIds}::int[])`;
  let written = 0;
  for (const { id } of behind) written += await catchUpLocale(db, project, id);
  if (written < MANY_ROWS) return;
  // Until autovacuum comes by, every search would read the index's unsorted list of new entries.
  await db.$executeRaw`SELECT gin_clean_pending_list('search_texts_trigrams')`;
  await db.$executeRaw`ANALYZE (SKIP_LOCKED) search_texts`;
}

/**
 * Indexes in the background, one locale at a time, what searches have asked for. So an import
 * pays nothing for search, and a locale that nobody searches takes no room.
 */
export function searchIndexer(app: App): CatchUpSoon {
  const waiting = new Map<number, Project>();
  let running: Promise<void> | undefined;

  async function run(): Promise<void> {
    for (const [localeId, project] of waiting) {
      waiting.delete(localeId);
      await catchUp(app.db, project, [localeId]).catch((error: unknown) =>
        app.log.warn({ err: error }, 'The search index could not be brought up to date.'),
      );
    }
    running = undefined;
  }

  app.addHook('onClose', async () => {
    waiting.clear();
    await running;
  });
  return (project, localeIds) => {
    for (const localeId of localeIds) waiting.set(localeId, project);
    if (waiting.size > 0) running ??= run();
  };
}
