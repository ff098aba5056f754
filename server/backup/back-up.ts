import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import {
  appliedMigrations,
  readMigrations,
  StartError,
  withConnection,
} from '../platform/index.ts';
import { END_OF_TABLE, FORMAT, type Header } from './format.ts';
import { columnList, ownTables, sequenceValues } from './schema.ts';

/** Writes the database as it stands at one moment. The service may keep running. */
export function backUp(databaseUrl: string, output: Writable): Promise<void> {
  return withConnection(databaseUrl, async (client) => {
    await client.query(`
      BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
      SET LOCAL datestyle = ISO; SET LOCAL timezone = UTC; SET LOCAL statement_timeout = 0`);
    await pipeline(content(client, await describe(client)), createGzip(), output);
  });
}

async function describe(client: pg.Client): Promise<Header> {
  const { rows } = await client.query(`SELECT to_regclass('_prisma_migrations') AS found`);
  if (!rows[0].found) throw new StartError('This database holds no Localoom installation.');

  const applied = await appliedMigrations(client, await readMigrations());
  const tables = await ownTables(client, applied);
  return {
    localoomBackup: FORMAT,
    createdAt: new Date().toISOString(),
    migrations: applied.map(({ name, checksum }) => ({ name, checksum })),
    tables,
    sequences: await sequenceValues(client, tables),
  };
}

async function* content(client: pg.Client, header: Header): AsyncGenerator<string | Buffer> {
  yield `${JSON.stringify(header)}\n`;
  for (const table of header.tables) {
    yield* client.query(copyTo(`COPY ${columnList(table)} TO STDOUT`));
    yield `${END_OF_TABLE}\n`;
  }
}
