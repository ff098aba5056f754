export type * from '../generated/prisma/client.ts';
export { Prisma } from '../generated/prisma/client.ts';
export { cdnUrlOf, type Config, type Environment, readConfig, type S3Config } from './config.ts';
export { type Db, inTransaction, lockProject, openDb, type Tx } from './db.ts';
export { ApiError, Problem, StartError } from './errors.ts';
export { serveDashboard } from './http/dashboard.ts';
export { healthRoutes } from './http/health.ts';
export { collectOpenApi, referenceRoutes } from './http/openapi.ts';
export { addSecurityHeaders } from './http/security-headers.ts';
export { API_PREFIX, type App, createServer } from './http/server.ts';
export { debounce, defineJob, enqueue, type Job } from './jobs/job.ts';
export type { Attempt } from './jobs/runner.ts';
export { NumberParam, numericCursor, type Page, pageOf, PageQuery, toPage } from './pagination.ts';
export {
  type EmbeddedPostgres,
  findEmbeddedPostgres,
  startEmbeddedPostgres,
} from './postgres/embedded.ts';
export { withConnection } from './postgres/connection.ts';
export { appliedMigrations, applyMigration, lockMigrations, migrate } from './postgres/migrate.ts';
export { type Migration, readMigrations } from './postgres/migration-files.ts';
export { longTask, sendLongTasksTo, serveLongTasks } from './worker/long-task.ts';
export { createWorker } from './worker/worker.ts';
export { cheapCounter, metricsRoutes, observeRequests } from './http/metrics.ts';
export { addShortcut } from './http/shortcut.ts';
export { arrayLiteral } from './array-literal.ts';
