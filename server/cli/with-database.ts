import { existsSync } from 'node:fs';
import {
  type Config,
  findEmbeddedPostgres,
  readConfig,
  StartError,
  startEmbeddedPostgres,
} from '../platform/index.ts';

export type DatabaseConfig = Config & { databaseUrl: string };

/** Runs a command on the installation's database, whether or not the service is running. */
export async function withDatabase<Result>(
  work: (config: DatabaseConfig) => Promise<Result>,
  { mayCreate = false } = {},
): Promise<Result> {
  const config = readConfig(process.env);
  if (!config.databaseUrl && !mayCreate && !existsSync(config.dataDir)) {
    throw new StartError(
      `There is no installation in ${config.dataDir}. Set LOCALOOM_DATA_DIR or DATABASE_URL.`,
    );
  }
  const runOn = (databaseUrl: string): Promise<Result> =>
    work(Object.assign(config, { databaseUrl }));

  const url = config.databaseUrl ?? (await findEmbeddedPostgres(config.dataDir));
  if (url) return runOn(url);

  const postgres = await startEmbeddedPostgres(config.dataDir);
  try {
    return await runOn(postgres.url);
  } finally {
    await postgres.stop();
  }
}
