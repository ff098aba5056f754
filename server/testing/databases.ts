import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { type EmbeddedPostgres, startEmbeddedPostgres } from '../platform/postgres/embedded.ts';

export const TEMPLATE = 'localoom_template';

export async function query(url: string, sql: string): Promise<pg.QueryResultRow[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** A Postgres in a temporary folder that trades durability for speed. */
export async function startScratchPostgres(): Promise<EmbeddedPostgres> {
  const folder = await mkdtemp(join(tmpdir(), 'localoom-postgres-'));
  const postgres = await startEmbeddedPostgres(folder, {
    settings: { fsync: 'off', full_page_writes: 'off', max_connections: '300' },
  });
  return {
    url: postgres.url,
    async stop() {
      await postgres.stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}

export function databaseUrl(postgresUrl: string, name: string): string {
  return new URL(`/${name}`, postgresUrl).href;
}

/** The URL of a new database in the test run's Postgres: migrated, or else empty. */
export async function createDatabase({ migrated = true } = {}): Promise<string> {
  const postgresUrl = process.env.LOCALOOM_TEST_POSTGRES;
  if (!postgresUrl) {
    throw new Error('Only tests in server/ and e2e/, and *.service.test.ts, get a Postgres.');
  }
  const name = `test_${randomBytes(8).toString('hex')}`;
  await query(postgresUrl, `CREATE DATABASE ${name} TEMPLATE ${migrated ? TEMPLATE : 'template0'}`);
  return databaseUrl(postgresUrl, name);
}
