import type { Tx } from '../platform/index.ts';

/** Work on this many messages ends before a worker would have started. */
const FEW_MESSAGES = 12_000;

export async function isSmallProject(db: Tx, projectId: number): Promise<boolean> {
  const [project] = await db.$queryRaw<{ messages: number }[]>`
    SELECT (key_counter * (SELECT count(*) FROM locales WHERE project_id = p.id))::float AS messages
    FROM projects p WHERE id = ${projectId}`;
  return (project?.messages ?? 0) <= FEW_MESSAGES;
}

/** Whether the locales that await publishing hold few messages, all told. */
export async function hasFewPending(db: Tx, projectId: number): Promise<boolean> {
  const [project] = await db.$queryRaw<{ messages: number }[]>`
    SELECT (key_counter * (
      SELECT count(*) FROM locales l
      WHERE project_id = p.id AND EXISTS (SELECT FROM pending_changes WHERE locale_id = l.id)
    ))::float AS messages
    FROM projects p WHERE id = ${projectId}`;
  return (project?.messages ?? 0) <= FEW_MESSAGES;
}
