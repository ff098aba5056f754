import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { type Prisma, PrismaClient } from '../generated/prisma/client.ts';
import { keepForgettingQueries } from './query-history.ts';

export type Db = PrismaClient;
/** A transaction, or the database itself. */
export type Tx = Prisma.TransactionClient;

const MINUTE = 60_000;
const PROJECT_LOCKS = 1;

/** Connects on the first query, and again after Postgres has restarted. */
export function openDb(url: string | undefined): Db {
  const pool = new pg.Pool({
    connectionString: url,
    max: 10,
    // The adapter reads timestamps as UTC. Compiling a query costs more than it saves here.
    options: '-c timezone=UTC -c jit=off',
    application_name: 'localoom',
    // An import sends its next statements while Postgres still works on the first.
    pipeline: true,
  });
  // A lost connection fails its query. Without a listener it would also end the process.
  pool.on('connect', (client) => client.on('error', () => {}));
  keepForgettingQueries();
  return new PrismaClient({
    adapter: new PrismaPg(pool, { disposeExternalPool: true }),
    transactionOptions: { maxWait: 2 * MINUTE, timeout: 30 * MINUTE },
  });
}

/** Runs `work` in one transaction, with enough time for an import or a publish. */
export function inTransaction<Result>(
  db: Db,
  work: (tx: Tx) => Promise<Result>,
  options?: { isolationLevel?: Prisma.TransactionIsolationLevel },
): Promise<Result> {
  return db.$transaction(work, options);
}

/** Makes the bulk changes of one project take turns, until the transaction ends. */
export async function lockProject(tx: Tx, projectId: number): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${PROJECT_LOCKS}::int, ${projectId}::int)`;
}
