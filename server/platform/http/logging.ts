import type { FastifyServerOptions } from 'fastify';
import type { Config } from '../config.ts';

/** JSON lines. Errors are cut down, since their other fields may hold query values or secrets. */
export function loggerOptions(config: Config): FastifyServerOptions['logger'] {
  return {
    level: config.logLevel,
    base: undefined,
    timestamp: () => `,"time":"${new Date().toISOString()}"`,
    formatters: { level: (level) => ({ level }) },
    serializers: {
      // The route's pattern stands in for the URL, which may hold a CDN key.
      req: (request) => ({ method: request.method, route: request.routeOptions.url }),
      err: (error) => ({
        type: error.name,
        code: error.code,
        message: error.message,
        cause: error.cause instanceof Error ? error.cause.message : undefined,
        stack: error.stack ?? '',
      }),
    },
  };
}
