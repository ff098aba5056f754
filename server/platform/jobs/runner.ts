import { setMaxListeners } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import type { FastifyBaseLogger } from 'fastify';
import { connectToQueue, type QueueConnection, type TakenJob } from './connection.ts';
import type { Job } from './job.ts';
import { createLanes } from './lanes.ts';
import { LEASE_SECONDS } from './queue.ts';

export interface Attempt {
  /** No retry follows if this one throws. */
  isLast: boolean;
  /** Aborted when the server stops. A run that throws then is not counted. */
  signal: AbortSignal;
}

export interface Handling<Data> {
  run(data: Data, attempt: Attempt): Promise<unknown>;
  /** Jobs wait only for others of their kind with the same lane. Default: one lane. */
  lane?(data: Data): string | number;
  /** How many run at once in a lane, in one process. Default: 1. */
  width?: number;
}

export interface Jobs {
  handle<Data>(job: Job<Data>, handling: Handling<Data>): void;
  /** Housekeeping that every process does a minute after its start, and then each hour. */
  hourly(chore: () => Promise<unknown>): void;
  start(databaseUrl: string): void;
  stop(): Promise<void>;
}

/** A notification wakes the runner sooner. This pace renews leases and finds abandoned jobs. */
const POLL_MS = (LEASE_SECONDS / 3) * 1000;
/** A job can be due and yet locked by the transaction that puts it off. */
const LOCKED_MS = 200;
const FIRST_CHORES_MS = 60_000;
const HOUR_MS = 3_600_000;

export function createJobs(log: FastifyBaseLogger): Jobs {
  const handlings = new Map<string, Handling<never>>();
  const chores: (() => Promise<unknown>)[] = [];
  const held = new Map<string, Promise<unknown>>();
  const inLane = createLanes();
  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(0, signal);
  let alarm = new AbortController();
  let ended: Promise<unknown> | undefined;

  const wake = (): void => alarm.abort();
  const sleep = (ms: number, until: AbortSignal): Promise<void> =>
    delay(ms, undefined, { signal: until }).catch(() => {});

  async function run(queue: QueueConnection, job: TakenJob): Promise<void> {
    const { kind } = job.data;
    const data = job.data.data as never;
    const isLast = job.retryCount >= job.retryLimit;
    try {
      const handling = handlings.get(kind);
      if (!handling) throw new Error('This version of Localoom does not know the job.');
      await inLane(`${kind} ${handling.lane?.(data)}`, handling.width ?? 1, async () => {
        signal.throwIfAborted();
        await handling.run(data, { isLast, signal });
      });
    } catch (error) {
      if (signal.aborted) return queue.release(job.id);
      log[isLast ? 'error' : 'warn']({ job: kind, err: error, retried: !isLast }, 'A job failed');
      return queue.fail(job.id, error as Error).then(wake);
    }
    await queue.finish(job.id);
  }

  /** Starts what is due, and gives the milliseconds until the next look. */
  async function look(queue: QueueConnection): Promise<number> {
    const due = (await queue.nextDue()) ?? POLL_MS;
    if (due > 0) return Math.min(due, POLL_MS);
    const jobs = await queue.take();
    for (const job of jobs.filter(({ id }) => !held.has(id))) {
      // If its end cannot be recorded, its lease runs out and it runs again.
      const running = run(queue, job).catch(() => {});
      held.set(
        job.id,
        running.then(() => held.delete(job.id)),
      );
    }
    return jobs.length > 0 ? 0 : LOCKED_MS;
  }

  async function serve(queue: QueueConnection): Promise<void> {
    const renewing = setInterval(() => {
      if (held.size > 0) queue.renew([...held.keys()]).catch(() => {});
    }, POLL_MS);
    while (!signal.aborted) {
      alarm = new AbortController();
      const wait = await look(queue).catch((error: unknown) => {
        log.warn({ err: error }, 'The job queue cannot be read');
        return POLL_MS;
      });
      await sleep(wait, alarm.signal);
    }
    await Promise.all(held.values());
    clearInterval(renewing);
  }

  async function keepHouse(): Promise<void> {
    await sleep(FIRST_CHORES_MS, signal);
    while (!signal.aborted) {
      for (const chore of chores) {
        await chore().catch((error: unknown) => log.warn({ err: error }, 'Housekeeping failed'));
      }
      await sleep(HOUR_MS, signal);
    }
  }

  return {
    handle: (job, handling) => void handlings.set(job.name, handling),
    hourly: (chore) => void chores.push(chore),
    start(databaseUrl) {
      const queue = connectToQueue(databaseUrl, wake);
      chores.push(queue.tidy);
      ended = Promise.all([serve(queue), keepHouse()]).then(queue.close);
    },
    async stop() {
      stopping.abort();
      wake();
      await ended;
    },
  };
}
