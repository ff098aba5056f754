import {
  ApiError,
  type App,
  enqueue,
  inTransaction,
  type Locale,
  lockProject,
  type MachineJob,
  type Page,
  type Project,
  type Tx,
} from '../../../platform/index.ts';
import { findTarget } from '../draft-key.ts';
import type { Drop, JobView } from '../schemas.ts';
import { openEngine, refusalFor } from '../settings.ts';
import { countOpenKeys } from './open-keys.ts';
import { FULL_SIZE, LONGEST_WAIT_SECONDS, runStep, stepJob } from './step.ts';

const INTERRUPTED = 'The job was interrupted by a fault of the server.';

export function handleMachineJobs(app: App): void {
  const stop = (where: object): Promise<unknown> =>
    app.db.machineJob.updateMany({
      where: { ...where, status: 'running' },
      data: { status: 'stopped', problem: INTERRUPTED },
    });

  app.jobs.handle(stepJob, {
    // The locales of a project take turns, so that its provider gets one request at a time.
    lane: ({ projectId }) => projectId,
    run: (step, { isLast, signal }) =>
      runStep(app, step, signal).catch(async (error: unknown) => {
        if (isLast && !signal.aborted) await stop({ localeId: step.localeId, turn: step.turn });
        throw error;
      }),
  });
  // A backup holds the job, but not its queued step.
  app.jobs.hourly(() =>
    stop({ updatedAt: { lt: new Date(Date.now() - 4000 * LONGEST_WAIT_SECONDS) } }),
  );
}

function view(job: MachineJob, { code }: Locale): JobView {
  return { ...job, locale: code, drops: job.drops as Drop[] };
}

export async function listJobs({ db }: App, project: Project): Promise<Page<JobView>> {
  const jobs = await db.machineJob.findMany({
    where: { locale: { projectId: project.id } },
    include: { locale: true },
    orderBy: { startedAt: 'desc' },
  });
  return { items: jobs.map((job) => view(job, job.locale)), next: null };
}

async function changeJob(
  app: App,
  project: Project,
  spelling: string,
  change: (tx: Tx, locale: Locale, job: MachineJob | null) => Promise<MachineJob>,
): Promise<JobView> {
  const locale = await findTarget(app, project, spelling);
  return inTransaction(app.db, async (tx) => {
    await lockProject(tx, project.id);
    const job = await tx.machineJob.findUnique({ where: { localeId: locale.id } });
    return view(await change(tx, locale, job), locale);
  });
}

function existing(job: MachineJob | null, { code }: Locale): MachineJob {
  if (job) return job;
  throw new ApiError(404, 'machine-job-not-found', `No machine job was started for ${code}.`);
}

/** Takes the turn from any step that is still queued. */
async function run(
  tx: Tx,
  project: Project,
  locale: Locale,
  job: Omit<MachineJob, 'localeId' | 'status' | 'total' | 'problem' | 'updatedAt'>,
): Promise<MachineJob> {
  const localeId = locale.id;
  const turn = job.turn + 1;
  const open = await countOpenKeys(tx, project, locale, job.cursor);
  const total = job.drafted + job.dropped + job.skipped + open;
  await enqueue(tx, stepJob, [
    { projectId: project.id, localeId, turn, size: FULL_SIZE, failures: 0 },
  ]);
  const drops = job.drops as Drop[];
  const data = {
    ...job,
    localeId,
    turn,
    total,
    drops,
    status: 'running',
    problem: null,
    updatedAt: new Date(),
  } as const;
  return tx.machineJob.upsert({ where: { localeId }, create: data, update: data });
}

export async function startJob(
  app: App,
  project: Project,
  spelling: string,
  author: string,
): Promise<JobView> {
  await openEngine(app, project).catch(refusalFor);
  return changeJob(app, project, spelling, (tx, locale, earlier) => {
    if (earlier?.status === 'running') {
      throw new ApiError(409, 'machine-job-running', `${locale.code} is being drafted already.`);
    }
    const progress = { cursor: 0, drafted: 0, dropped: 0, skipped: 0, drops: [] };
    return run(tx, project, locale, {
      ...progress,
      turn: earlier?.turn ?? 0,
      author,
      startedAt: new Date(),
    });
  });
}

export async function resumeJob(app: App, project: Project, spelling: string): Promise<JobView> {
  await openEngine(app, project).catch(refusalFor);
  return changeJob(app, project, spelling, (tx, locale, job) =>
    run(tx, project, locale, existing(job, locale)),
  );
}

export function cancelJob(app: App, project: Project, spelling: string): Promise<JobView> {
  return changeJob(app, project, spelling, async (tx, locale, found) => {
    const job = existing(found, locale);
    if (job.status !== 'running') return job;
    return tx.machineJob.update({
      where: { localeId: locale.id },
      data: { status: 'cancelled', problem: null },
    });
  });
}
