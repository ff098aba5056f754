import type { Tx } from '../db.ts';
import { bossOn, CHANNEL, type Envelope, LEASE_SECONDS, QUEUE } from './queue.ts';

/** A kind of background work. Its name is stored, and its data must be JSON. */
export interface Job<Data> {
  name: string;
  /** How often a failed run is repeated: after 2 to 4 seconds, and twice as late each time. */
  retries: number;
  /** The data is never set; the field only carries its type. */
  data?: Data;
}

const FIRST_RETRY_SECONDS = 2;

export function defineJob<Data>(name: string, { retries = 5 } = {}): Job<Data> {
  return { name, retries };
}

/** One job for each item. They exist once `tx` commits, and run at least once. */
export async function enqueue<Data>(
  tx: Tx,
  job: Job<Data>,
  items: Data[],
  { delaySeconds = 0, key }: { delaySeconds?: number; key?: string } = {},
): Promise<void> {
  if (items.length === 0) return;
  const boss = await bossOn(async (sql, values) => ({
    rows: await tx.$queryRawUnsafe(sql, ...values.map((value) => value ?? null)),
  }));
  await boss.insert(
    items.map((data) => ({
      name: QUEUE,
      data: { kind: job.name, data } satisfies Envelope,
      singletonKey: key,
      startAfter: `${delaySeconds} seconds`,
      expireInSeconds: LEASE_SECONDS,
      retryLimit: job.retries,
      retryDelay: FIRST_RETRY_SECONDS,
      retryBackoff: true,
    })),
  );
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, '')`;
}

export interface Debounce {
  /** The job runs this long after the last call, */
  quietSeconds: number;
  /** or this long after the first. */
  atMostSeconds: number;
}

/** Like `enqueue`, but a job with the same data that is still waiting is put off instead. */
export async function debounce<Data>(
  tx: Tx,
  job: Job<Data>,
  data: Data,
  { quietSeconds, atMostSeconds }: Debounce,
): Promise<void> {
  const key = `${job.name} ${JSON.stringify(data)}`;
  // The row's lock keeps the job from starting before `tx` commits. Nobody waits for that lock.
  const postponed = await tx.$executeRaw`
    UPDATE pgboss.job SET start_after = least(
      clock_timestamp() + make_interval(secs => ${quietSeconds}),
      created_on + make_interval(secs => ${atMostSeconds}))
    WHERE name = ${QUEUE} AND id IN (
      SELECT id FROM pgboss.job
      WHERE name = ${QUEUE} AND singleton_key = ${key} AND state = 'created'
      FOR UPDATE SKIP LOCKED)`;
  if (postponed === 0) await enqueue(tx, job, [data], { delaySeconds: quietSeconds, key });
}
