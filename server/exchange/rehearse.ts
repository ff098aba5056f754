import {
  ApiError,
  type Db,
  inTransaction,
  lockProject,
  type Project,
  type Tx,
} from '../platform/index.ts';

/** Carries a dry run's result out of its transaction, and so rolls that back. */
class DryRunEnd<Result> extends Error {
  readonly result: Result;

  constructor(result: Result) {
    super('The dry run is over.');
    this.result = result;
  }
}

/** Makes a bulk change whole or not at all. A dry run takes the same path, to the same result. */
export async function changeOrRehearse<Result>(
  db: Db,
  { projectId, dryRun }: { projectId: number; dryRun?: boolean },
  work: (tx: Tx, project: Project) => Promise<Result>,
): Promise<Result> {
  try {
    return await inTransaction(db, async (tx) => {
      await lockProject(tx, projectId);
      const project = await tx.project.findUnique({ where: { id: projectId } });
      if (!project) throw new ApiError(404, 'project-not-found', 'The project was just deleted.');
      const result = await work(tx, project);
      if (dryRun) throw new DryRunEnd(result);
      return result;
    });
  } catch (error) {
    if (error instanceof DryRunEnd) return error.result;
    throw error;
  }
}
