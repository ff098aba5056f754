import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import { installQueue } from '../jobs/queue.ts';
import { StartError } from '../errors.ts';
import { withConnection } from './connection.ts';
import { type Migration, readMigrations } from './migration-files.ts';

// The lock, the table and the checksum are Prisma's, so that its own tools agree with this runner.
const MIGRATION_LOCK = 72707369;
const CREATE_BOOKKEEPING = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/** Keeps other processes from migrating, until the connection ends. */
export async function lockMigrations(client: pg.Client): Promise<void> {
  await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
  await client.query(CREATE_BOOKKEEPING).catch((error: Error) => {
    throw new StartError(`The user in DATABASE_URL cannot create tables: ${error.message}.`);
  });
}

/** Those of the known migrations that the database has. It may have no others. */
export async function appliedMigrations(
  client: pg.Client,
  known: Migration[],
): Promise<Migration[]> {
  const { rows: applied } = await client.query<Omit<Migration, 'sql'>>(`
    SELECT migration_name AS name, checksum FROM _prisma_migrations
    WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`);
  for (const { name, checksum } of applied) {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) {
      throw new StartError(
        `The database is newer than this Localoom: it has the unknown migration ${name}. ` +
          'Nothing was changed. Upgrade Localoom, or restore a backup from before the upgrade.',
      );
    }
    if (migration.checksum !== checksum) {
      throw new StartError(
        `The migration ${name} was edited after this database got it. Nothing was changed.`,
      );
    }
  }
  return known.filter(({ name }) => applied.some((row) => row.name === name));
}

/** Needs a transaction. */
export async function applyMigration(client: pg.Client, migration: Migration): Promise<void> {
  const { name, sql, checksum } = migration;
  try {
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum, name],
    );
  } catch (error) {
    throw new StartError(
      `The migration ${name} failed and was undone: ${(error as Error).message}`,
    );
  }
}

/** Applies the migrations that the database lacks and returns their names. Replicas take turns. */
export async function migrate(url: string, folder?: string): Promise<string[]> {
  const known = await readMigrations(folder);
  return withConnection(url, async (client) => {
    await lockMigrations(client);
    const applied = await appliedMigrations(client, known);
    const pending = known.filter((migration) => !applied.includes(migration));
    for (const migration of pending) {
      await client.query('BEGIN');
      await applyMigration(client, migration);
      await client.query('COMMIT');
    }
    await installQueue((sql, values) => client.query(sql, values));
    return pending.map(({ name }) => name);
  });
}
