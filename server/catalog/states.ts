import { Prisma } from '../platform/index.ts';

export const STATE_FILTERS = [
  'untranslated',
  'draft',
  'translated',
  'reviewed',
  'outdated',
  'broken',
] as const;

export type StateFilter = (typeof STATE_FILTERS)[number];

/**
 * Each stored and derived state as a condition on a key `k` and its translation `t`,
 * which is joined from the left where `untranslated` is asked for.
 */
export const inState: Record<StateFilter, Prisma.Sql> = {
  untranslated: Prisma.sql`(t.text IS NULL)`,
  draft: Prisma.sql`(t.text IS NOT NULL AND t.state = 'draft')`,
  translated: Prisma.sql`(t.text IS NOT NULL AND t.state = 'translated')`,
  reviewed: Prisma.sql`(t.text IS NOT NULL AND t.state = 'reviewed')`,
  outdated: Prisma.sql`(t.text IS NOT NULL AND t.source_version < k.source_version)`,
  broken: Prisma.sql`(t.broken)`,
};

/** A translation `t` of a key `k` that other translations may follow. */
export const isSettled = Prisma.sql`(
  k.deleted_at IS NULL AND t.text <> '' AND t.state <> 'draft' AND NOT t.broken
  AND NOT t.held_back AND t.source_version >= k.source_version)`;
