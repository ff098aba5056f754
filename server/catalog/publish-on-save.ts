import { debounce, defineJob, type Project, type Tx } from '../platform/index.ts';

/** Takes a project's ID. The releases feature runs it. */
export const publishOnSaveJob = defineJob<number>('publish on save');

export async function publishIfAutomatic(tx: Tx, project: Project): Promise<void> {
  if (!project.publishOnSave) return;
  await debounce(tx, publishOnSaveJob, project.id, { quietSeconds: 2, atMostSeconds: 20 });
}
