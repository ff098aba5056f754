import { publishOnSaveJob } from '../catalog/index.ts';
import type { App } from '../platform/index.ts';
import { collectGarbage } from './builds/lifecycle.ts';
import { publishSaved } from './long-tasks.ts';

export function handleReleaseJobs({ db, jobs }: App): void {
  jobs.handle(publishOnSaveJob, {
    lane: (projectId) => projectId,
    async run(id) {
      if (await db.project.count({ where: { id, publishOnSave: true } }))
        await publishSaved(db, id);
    },
  });

  jobs.hourly(async () => {
    const projects = await db.project.findMany({
      where: {
        OR: [{ builds: { some: {} } }, { cdnFiles: { some: { unusedSince: { not: null } } } }],
      },
      select: { id: true },
    });
    for (const { id } of projects) await collectGarbage(db, id);
  });
}
