import { randomUUID } from 'node:crypto';
import { buildApp } from '../app.ts';
import { type App, type Db, type Environment, openDb, readConfig } from '../platform/index.ts';
import { afterFile } from './cleanup.ts';
import { createDatabase } from './databases.ts';
import { requestsTo, type SendRequest } from './request.ts';

export interface Service {
  app: App;
  db: Db;
  /** The admin token. */
  token: string;
  /** Sends the admin token. */
  request: SendRequest;
  /** Opens a port and gives the service's URL. */
  listen(): Promise<string>;
}

/** The app on a database of its own, closed when the test file ends. */
export async function startService(env: Environment = {}): Promise<Service> {
  const token = env.LOCALOOM_ADMIN_TOKEN ?? randomUUID();
  const config = readConfig({
    PORT: '0',
    LOCALOOM_LOG_LEVEL: 'error',
    LOCALOOM_ADMIN_TOKEN: token,
    DATABASE_URL: env.DATABASE_URL ?? (await createDatabase()),
    ...env,
  });
  const db = openDb(config.databaseUrl);
  const app = await buildApp(config, db);
  afterFile(async () => {
    app.server.closeAllConnections();
    await app.close();
    await db.$disconnect();
  });
  await app.ready();

  let url: Promise<string> | undefined;
  return {
    app,
    db,
    token,
    request: requestsTo(app, { authorization: `Bearer ${token}` }),
    listen: () => (url ??= app.listen({ host: config.host, port: config.port })),
  };
}
