import { setTimeout as delay } from 'node:timers/promises';
import { ApiError } from '../errors.ts';
import type { App } from './server.ts';

/** A database that is cut off sends no refusal, and a probe must not wait for ever. */
const PATIENCE_MS = 5000;

export async function healthRoutes(app: App): Promise<void> {
  const options = { config: { permission: 'public' }, schema: { hide: true } } as const;

  app.get('/health', options, async (_request, reply) => {
    const isAnswering = await Promise.race([
      app.db.$queryRaw`SELECT 1`.then(Boolean, () => false),
      delay(PATIENCE_MS, false, { ref: false }),
    ]);
    if (!isAnswering) {
      throw new ApiError(503, 'database-unavailable', 'The database is not answering.');
    }
    return reply.header('cache-control', 'no-store').send({ status: 'ok' });
  });

  // A restart would not bring the database back, and would lose the CDN files in memory.
  app.get('/health/live', options, async (_request, reply) =>
    reply.header('cache-control', 'no-store').send({ status: 'ok' }),
  );
}
