import { createSetupLink } from '../access/index.ts';
import { buildApp } from '../app.ts';
import {
  type App,
  createWorker,
  migrate,
  openDb,
  readConfig,
  sendLongTasksTo,
  StartError,
  startEmbeddedPostgres,
} from '../platform/index.ts';

/** How long running requests get to finish, once the server is told to stop. */
const GRACE_MS = 25_000;

const LISTEN_FAULTS = new Map([
  ['EADDRINUSE', 'is already in use. Stop what runs there, or set PORT'],
  ['EACCES', 'needs more rights than this user has. Set PORT to 1024 or above'],
  ['EADDRNOTAVAIL', 'is no address of this machine. Check HOST'],
  ['ENOTFOUND', 'is no address of this machine. Check HOST'],
]);

/** What has been started, to be stopped in reverse. */
const running: (() => Promise<void>)[] = [];

async function stop(exitCode: number): Promise<never> {
  for (const close of running.splice(0).reverse()) await close().catch(console.error);
  process.exit(exitCode);
}

function fail(error: unknown): Promise<never> {
  console.error(error instanceof StartError ? `Localoom cannot run.\n${error.message}` : error);
  return stop(1);
}

async function listen(app: App): Promise<string> {
  const { host, port } = app.config;
  return app.listen({ host, port }).catch((error: NodeJS.ErrnoException) => {
    const fault = LISTEN_FAULTS.get(error.code ?? '');
    throw fault ? new StartError(`${host}:${port} ${fault}.`) : error;
  });
}

async function drain(app: App): Promise<void> {
  // A kept-alive connection would stay open after its last answer.
  const sweeper = setInterval(() => app.server.closeIdleConnections(), 100);
  const deadline = setTimeout(() => process.exit(1), GRACE_MS);
  await app.close();
  clearInterval(sweeper);
  clearTimeout(deadline);
}

async function startAll(): Promise<void> {
  const config = readConfig(process.env);
  if (!config.databaseUrl) {
    const postgres = await startEmbeddedPostgres(config.dataDir, { onLost: fail });
    running.push(postgres.stop);
    config.databaseUrl = postgres.url;
  }
  const migrations = await migrate(config.databaseUrl);

  const db = openDb(config.databaseUrl);
  running.push(() => db.$disconnect());
  const worker = createWorker({
    command: [process.argv[1]!, 'work'],
    databaseUrl: config.databaseUrl,
  });
  sendLongTasksTo(worker, db);
  running.push(worker.stop);
  const app = await buildApp(config, db);
  running.push(() => drain(app));
  if (migrations.length > 0) app.log.info({ migrations }, 'Migrated the database');

  const address = await listen(app);
  // Printed, not logged: these lines are for a person, whatever the log level.
  const lines = [`Localoom is listening on ${address}`];
  const setupLink = await createSetupLink(db, config);
  if (setupLink) lines.push(`Create the first account at ${setupLink}`);
  console.log(lines.join('\n'));
}

/** Runs the service until a signal stops it. */
export function start(): void {
  const started = startAll().catch(fail);

  // Under `npm start`, one Ctrl-C arrives twice: from the terminal and from npm.
  let stopping: Promise<never> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => (stopping ??= started.then(() => stop(0))));
  }
}
