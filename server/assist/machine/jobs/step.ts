import { toCompactId } from '../../../../core/ids/compact-id.ts';
import {
  type App,
  defineJob,
  enqueue,
  inTransaction,
  type Locale,
  lockProject,
  type MachineJob,
  type Project,
  type Tx,
} from '../../../platform/index.ts';
import { type Drafting, draftKeys, type KeyToDraft } from '../draft-keys.ts';
import { isFault, type ProviderFault } from '../providers/provider.ts';
import { saveDrafts } from '../save-drafts.ts';
import type { Drop } from '../schemas.ts';
import { openEngine } from '../settings.ts';
import { tryEngine } from '../translate-texts.ts';
import { nextOpenKeys } from './open-keys.ts';

/** One request to the provider. Its drafts, the progress and the next step are saved together. */
export interface Step {
  projectId: number;
  localeId: number;
  turn: number;
  /** The most keys to take. It shrinks while the provider is too slow. */
  size: number;
  /** In a row. */
  failures: number;
}

type Job = MachineJob & { locale: Locale & { project: Project } };

export const stepJob = defineJob<Step>('draft by machine');

export const FULL_SIZE = 50;
/** With the waits between them, a provider has two minutes to recover. */
export const MOST_FAILURES = 6;
export const LONGEST_WAIT_SECONDS = 15 * 60;
const LISTED_DROPS = 50;
const NAME_LENGTH = 200;

export async function runStep(app: App, step: Step, signal?: AbortSignal): Promise<void> {
  const job = await app.db.machineJob.findFirst({
    where: { localeId: step.localeId, turn: step.turn, status: 'running' },
    include: { locale: { include: { project: true } } },
  });
  if (!job) return;
  const { locale, cursor } = job;
  const keys = await nextOpenKeys(app.db, locale.project, locale, { cursor, limit: step.size });
  const drafting = keys.length > 0 ? await draft(app, job, step, keys, signal) : { drafts: [] };

  await inTransaction(app.db, async (tx) => {
    // A start, a cancel and a resume take this lock too.
    await lockProject(tx, step.projectId);
    const now = await tx.machineJob.findUnique({ where: { localeId: step.localeId } });
    if (!now) return;
    // What was paid for is kept, also after a cancel.
    const { drafts } = drafting;
    const saved = await saveDrafts(tx, {
      project: locale.project,
      locale,
      author: job.author,
      drafts,
    });
    const progress = now.cursor === cursor ? progressAfter(now, drafting, saved) : now;
    const goesOn = now.turn === step.turn && now.status === 'running';
    const course = goesOn && (await chooseCourse(tx, step, drafting));
    const { drafted, dropped, skipped } = progress;
    const handled = drafted + dropped + skipped;
    const total = course && course.status === 'done' ? handled : Math.max(now.total, handled);
    await tx.machineJob.update({
      where: { localeId: step.localeId },
      data: { ...progress, drops: progress.drops as Drop[], total, ...course },
    });
  });
}

async function draft(
  app: App,
  { locale: { project, code } }: Job,
  step: Step,
  keys: KeyToDraft[],
  signal?: AbortSignal,
): Promise<Drafting> {
  try {
    const engine = await openEngine(app, project, signal);
    const drafting = await draftKeys(app.db, { project, locale: code, engine, keys });
    const { drafts, fault } = drafting;
    if (drafts.length > 0 || step.failures < MOST_FAILURES || !isFault(fault, 'unavailable')) {
      return drafting;
    }
    // If the provider works otherwise, this one text must not hold up the rest for good.
    await tryEngine(engine, { source: project.sourceLocale, target: code });
    return { drafts: [{ key: keys[0]!, reason: fault.message }] };
  } catch (error) {
    if (isFault(error, 'settings', 'quota', 'rate-limit', 'unavailable'))
      return { drafts: [], fault: error };
    throw error;
  }
}

function progressAfter(
  job: MachineJob,
  { drafts }: Drafting,
  saved: number,
): Pick<MachineJob, 'cursor' | 'drafted' | 'dropped' | 'skipped' | 'drops'> {
  const drops = drafts.flatMap(({ key, reason }) => {
    const name = [...key.name].slice(0, NAME_LENGTH).join('');
    return reason === undefined ? [] : { id: toCompactId(key.number), name, reason };
  });
  return {
    cursor: drafts.at(-1)?.key.number ?? job.cursor,
    drafted: job.drafted + saved,
    dropped: job.dropped + drops.length,
    skipped: job.skipped + drafts.length - drops.length - saved,
    drops: [...(job.drops as Drop[]), ...drops].slice(0, LISTED_DROPS),
  };
}

/** In seconds. Undefined where waiting will not help. */
function waitAfter(fault: ProviderFault, failures: number): number | undefined {
  if (!isFault(fault, 'rate-limit', 'unavailable') || failures > MOST_FAILURES) return undefined;
  const seconds = fault.retryAfterSeconds ?? 2 ** failures;
  return seconds <= LONGEST_WAIT_SECONDS ? seconds : undefined;
}

/** Queues the next step, if there is to be one. */
async function chooseCourse(
  tx: Tx,
  step: Step,
  { drafts, fault }: Drafting,
): Promise<Pick<MachineJob, 'status' | 'problem' | 'turn'>> {
  const turn = step.turn + 1;
  if (!fault && drafts.length === 0) return { status: 'done', problem: null, turn };

  const failures = (drafts.length > 0 ? 0 : step.failures) + (fault ? 1 : 0);
  const delaySeconds = fault ? waitAfter(fault, failures) : 0;
  const problem = fault?.message ?? null;
  if (delaySeconds === undefined) return { status: 'stopped', problem, turn };

  const size =
    fault?.kind === 'unavailable' ? Math.ceil(step.size / 4) : Math.min(step.size + 1, FULL_SIZE);
  await enqueue(tx, stepJob, [{ ...step, turn, size, failures }], { delaySeconds });
  return { status: 'running', problem, turn };
}
