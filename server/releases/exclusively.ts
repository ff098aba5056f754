import { filesChanged, mirrorLater } from '../delivery/index.ts';
import { type Db, inTransaction, lockProject, type Project, type Tx } from '../platform/index.ts';

const queues = new Map<number, Promise<unknown>>();

/**
 * Runs a change to what a project serves: atomically, alone, and on its current settings. Callers
 * queue here first, so that those who wait for the lock hold no connection.
 */
export async function exclusively<Result>(
  db: Db,
  projectId: number,
  work: (tx: Tx, project: Project) => Promise<Result>,
): Promise<Result> {
  const run = (): Promise<Result> =>
    inTransaction(db, async (tx) => {
      await lockProject(tx, projectId);
      const project = await tx.project.findUniqueOrThrow({ where: { id: projectId } });
      const result = await work(tx, project);
      await mirrorLater(tx, project.cdnKey);
      return result;
    });

  const turn = (queues.get(projectId) ?? Promise.resolve()).then(run, run);
  queues.set(projectId, turn);
  try {
    return await turn;
  } finally {
    if (queues.get(projectId) === turn) queues.delete(projectId);
    filesChanged();
  }
}
