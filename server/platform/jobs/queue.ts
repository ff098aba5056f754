import type PgBoss from 'pg-boss';

/** All jobs share one pg-boss queue, so that an idle server has one table to look at. */
export const QUEUE = 'localoom';
/** The channel that tells every server process about a new job. */
export const CHANNEL = 'localoom_jobs';
/** A job whose process has not vouched for it this long is given to another. */
export const LEASE_SECONDS = 12;

/** What a row of the queue carries. */
export interface Envelope {
  kind: string;
  data: unknown;
}

/** Loaded on first use: a server without work does not pay for it. */
export async function bossOn(executeSql: PgBoss.Db['executeSql']): Promise<PgBoss> {
  const { default: Boss } = await import('pg-boss');
  return new Boss({ db: { executeSql }, supervise: false, schedule: false });
}

/** Gives a database pg-boss's schema and the queue, unless it has them. */
export async function installQueue(executeSql: PgBoss.Db['executeSql']): Promise<void> {
  const { rows } = await executeSql(`SELECT to_regclass('pgboss.queue') AS name`, []);
  if (rows[0].name && (await executeSql('SELECT FROM pgboss.queue', [])).rows.length > 0) return;
  const boss = await bossOn(executeSql);
  await boss.start();
  await boss.createQueue(QUEUE);
}
