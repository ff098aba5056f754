import pg from 'pg';
import type PgBoss from 'pg-boss';
import { bossOn, CHANNEL, type Envelope, QUEUE } from './queue.ts';

export type TakenJob = PgBoss.JobWithMetadata<Envelope>;

/** A process's one connection to the queue. It is made again after it was lost. */
export interface QueueConnection {
  /** Milliseconds until the next job is due; undefined when none is waiting. */
  nextDue(): Promise<number | undefined>;
  take(): Promise<TakenJob[]>;
  /** Extends the lease of jobs that this process still holds. */
  renew(ids: string[]): Promise<void>;
  finish(id: string): Promise<void>;
  fail(id: string, error: Error): Promise<void>;
  /** Hands a job back without counting the attempt. */
  release(id: string): Promise<void>;
  /** Forgets the jobs that failed for good a week ago. */
  tidy(): Promise<void>;
  close(): Promise<void>;
}

const JOBS_PER_FETCH = 200;
const PATIENCE_MS = 10_000;

export function connectToQueue(databaseUrl: string, onNewJob: () => void): QueueConnection {
  const pool = new pg.Pool({
    connectionString: databaseUrl,
    application_name: 'localoom jobs',
    max: 1,
    idleTimeoutMillis: 0,
    connectionTimeoutMillis: PATIENCE_MS,
    query_timeout: PATIENCE_MS,
    onConnect: async (client) => {
      client.on('error', () => {}).on('notification', onNewJob);
      await client.query(`LISTEN ${CHANNEL}`);
    },
  });
  // The next query reports a lost connection.
  pool.on('error', () => {});

  let started: PgBoss | undefined;
  async function boss(): Promise<PgBoss> {
    return (started ??= await (await bossOn((sql, values) => pool.query(sql, values))).start());
  }

  async function update(assignments: string, ids: string[]): Promise<void> {
    await pool.query(
      `UPDATE pgboss.job SET ${assignments} WHERE name = $1 AND id = ANY($2) AND state = 'active'`,
      [QUEUE, ids],
    );
  }

  return {
    async nextDue() {
      const { rows } = await pool.query<{ ms: number | null; abandoned: boolean | null }>(`
        SELECT
          1000 * extract(epoch FROM min(start_after) FILTER (WHERE state < 'active') - now())::float AS ms,
          bool_or(state = 'active' AND started_on + expire_in < now()) AS abandoned
        FROM pgboss.job WHERE state <= 'active'`);
      if (!rows[0]?.abandoned) return rows[0]?.ms ?? undefined;
      await (await boss()).expire();
      return 0;
    },
    take: async () =>
      (await boss()).fetch<Envelope>(QUEUE, { batchSize: JOBS_PER_FETCH, includeMetadata: true }),
    renew: (ids) => update('started_on = now()', ids),
    finish: async (id) => void (await (await boss()).deleteJob(QUEUE, id)),
    fail: async (id, { message }) => void (await (await boss()).fail(QUEUE, id, { message })),
    release: (id) => update(`state = 'retry', started_on = NULL`, [id]),
    async tidy() {
      await pool.query(`DELETE FROM pgboss.job WHERE completed_on < now() - interval '7 days'`);
    },
    close: () => pool.end(),
  };
}
