import { migrate } from '../platform/postgres/migrate.ts';
import { databaseUrl, query, startScratchPostgres, TEMPLATE } from './databases.ts';

/** Starts the one Postgres of a test run, with a migrated database for tests to clone. */
export async function setup(): Promise<() => Promise<void>> {
  const postgres = await startScratchPostgres();
  try {
    await query(postgres.url, `CREATE DATABASE ${TEMPLATE}`);
    await migrate(databaseUrl(postgres.url, TEMPLATE));
  } catch (error) {
    await postgres.stop();
    throw error;
  }
  process.env.LOCALOOM_TEST_POSTGRES = postgres.url;
  return postgres.stop;
}
