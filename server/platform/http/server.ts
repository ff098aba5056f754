import Fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  LogController,
  type RawReplyDefaultExpression,
  type RawRequestDefaultExpression,
  type RawServerDefault,
} from 'fastify';
import {
  serializerCompiler,
  validatorCompiler,
  type ZodTypeProvider,
} from 'fastify-type-provider-zod';
import { Registry } from 'prom-client';
import type { Config } from '../config.ts';
import type { Db } from '../db.ts';
import { createJobs, type Jobs } from '../jobs/runner.ts';
import { checkInput } from './input.ts';
import { loggerOptions } from './logging.ts';
import { sendClientError, sendNotFound, sendProblem } from './problems.ts';

declare module 'fastify' {
  interface FastifyInstance {
    config: Config;
    db: Db;
    jobs: Jobs;
  }
}

export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

export const API_PREFIX = '/api/v1';

/** A route that takes more sets its own `bodyLimit`. */
const BODY_BYTES = 4 * 1024 * 1024;
/** Room for the longest key name, percent-encoded, in a URL. */
const HEADER_BYTES = 96 * 1024;

/** A Fastify instance without routes that validates with zod and answers errors as problems. */
export function createServer(config: Config, db: Db): App {
  const app = Fastify({
    logger: loggerOptions(config),
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy: config.trustedProxies.length > 0 && config.trustedProxies,
    bodyLimit: BODY_BYTES,
    http: { maxHeaderSize: HEADER_BYTES },
    routerOptions: { maxParamLength: HEADER_BYTES },
    // The database outlives the server, so a request that arrives during a stop can be answered.
    return503OnClosing: false,
    frameworkErrors: sendProblem,
    clientErrorHandler: sendClientError,
  }).withTypeProvider<ZodTypeProvider>();

  app.decorate('config', config);
  app.decorate('db', db);
  app.decorate('metrics', new Registry());
  app.decorate('jobs', createJobs(app.log));
  app.addHook('onReady', async () => config.databaseUrl && app.jobs.start(config.databaseUrl));
  app.addHook('onClose', () => app.jobs.stop());
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler(sendNotFound);
  checkInput(app);

  app.server.on('listening', () => {
    const address = app.server.address();
    if (typeof address === 'object' && address) config.port = address.port;
  });
  return app;
}
