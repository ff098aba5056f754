import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';
import type { App } from './server.ts';

declare module 'fastify' {
  interface FastifyInstance {
    metrics: Registry;
  }
}

const BUCKET_SECONDS = [0.005, 0.025, 0.1, 0.25, 1, 5, 30, 120];

/** The process has one set of these, however many apps it builds. */
let processMetrics: Registry | undefined;

/** Times and logs the routes that are added from now on, by pattern: a URL may hold a secret. */
export function observeRequests(app: App): void {
  const durations = new Histogram({
    name: 'localoom_request_duration_seconds',
    help: 'Time taken to answer requests, those to the CDN paths aside.',
    labelNames: ['method', 'route', 'status'],
    buckets: BUCKET_SECONDS,
    registers: [app.metrics],
  });

  app.addHook('onResponse', async (request, { statusCode: status, elapsedTime }) => {
    const route = request.routeOptions.url ?? 'unknown';
    durations.observe({ method: request.method, route, status }, elapsedTime / 1000);
    const level = ['GET', 'HEAD'].includes(request.method) ? 'debug' : 'info';
    request.log[level]({ req: request, status, ms: Math.round(elapsedTime) }, 'Request answered');
  });
}

/** A counter for a hot path, where each call costs one addition. */
export function cheapCounter(app: App, name: string, help: string): () => void {
  let uncollected = 0;
  new Counter({
    name,
    help,
    registers: [app.metrics],
    collect() {
      this.inc(uncollected);
      uncollected = 0;
    },
  });
  return () => void uncollected++;
}

export async function metricsRoutes(app: App): Promise<void> {
  app.get(
    '/metrics',
    // No figure names a project, so a scraper needs no more than a token that may read one.
    { config: { permission: 'signed-in' }, schema: { hide: true } },
    async (_request, reply) => {
      if (!processMetrics) collectDefaultMetrics({ register: (processMetrics = new Registry()) });
      const registry = Registry.merge([processMetrics, app.metrics]);
      return reply.type(registry.contentType).send(await registry.metrics());
    },
  );
}
