import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import {
  appliedMigrations,
  applyMigration,
  lockMigrations,
  type Migration,
  readMigrations,
  StartError,
  withConnection,
} from '../platform/index.ts';
import { type Header, notABackup, tooNew } from './format.ts';
import { type BackupReader, readBackup } from './read-backup.ts';
import { columnList, dropSchema, ownTables, withoutRowChecks } from './schema.ts';

/**
 * Fills an empty installation, all or nothing. The rows go into the schema that they came from,
 * and the later migrations then run as in an upgrade. Gives the time of the backup.
 */
export async function restore(databaseUrl: string, input: Readable): Promise<string> {
  const backup = await readBackup(input);
  const known = await readMigrations();
  const original = migrationsOf(backup.header, known);

  await withConnection(databaseUrl, async (client) => {
    await lockMigrations(client);
    await client.query('BEGIN; SET LOCAL statement_timeout = 0');
    const applied = await appliedMigrations(client, known);
    if (applied.length > 0) await requireEmpty(client);
    await dropSchema(client, applied);

    for (const migration of original) await applyMigration(client, migration);
    await load(client, backup, original);
    for (const migration of known) {
      if (!original.includes(migration)) await applyMigration(client, migration);
    }
    // This installation may have another bucket, or one that later publishes have written to.
    await client.query(`UPDATE bucket_objects SET hash = ''`);
    await client.query('COMMIT');
  });
  return backup.header.createdAt;
}

function migrationsOf({ migrations }: Header, known: Migration[]): Migration[] {
  return migrations.map(({ name, checksum }) => {
    const migration = known.find((candidate) => candidate.name === name);
    if (migration?.checksum !== checksum) throw tooNew();
    return migration;
  });
}

async function requireEmpty(client: pg.Client): Promise<void> {
  await client.query('LOCK TABLE projects, users');
  const { rowCount } = await client.query(
    'SELECT FROM projects UNION ALL SELECT FROM users LIMIT 1',
  );
  if (rowCount === 0) return;
  throw new StartError(
    'This installation already has accounts or projects. Nothing was changed. ' +
      'Restore into a new LOCALOOM_DATA_DIR or an empty database.',
  );
}

async function load(client: pg.Client, backup: BackupReader, applied: Migration[]): Promise<void> {
  const { tables, sequences } = backup.header;
  const own = new Set((await ownTables(client, applied)).map(({ name }) => name));
  if (!tables.every(({ name }) => own.has(name))) throw notABackup();

  await withoutRowChecks(client, tables, async () => {
    for (const table of tables) {
      const rows = client.query(copyFrom(`COPY ${columnList(table)} FROM STDIN`));
      await pipeline(backup.nextTable(), rows).catch((error: Error) => {
        if (!(error instanceof pg.DatabaseError)) throw error;
        throw new StartError(
          `The backup's table ${table.name} cannot be loaded: ${error.message}. Nothing was changed.`,
        );
      });
    }
    await backup.finish();
  });
  for (const [name, value] of Object.entries(sequences)) {
    await client.query('SELECT setval(quote_ident($1), $2)', [name, value]);
  }
  await client.query(`ANALYZE ${tables.map(({ name }) => pg.escapeIdentifier(name)).join(', ')}`);
}
