import { ApiError } from '../errors.ts';
import type { App } from './server.ts';

export async function healthRoutes(app: App): Promise<void> {
  app.get(
    '/health',
    { config: { permission: 'public' }, schema: { hide: true } },
    async (_request, reply) => {
      await app.db.$queryRaw`SELECT 1`.catch(() => {
        throw new ApiError(503, 'database-unavailable', 'The database is not answering.');
      });
      return reply.header('cache-control', 'no-store').send({ status: 'ok' });
    },
  );
}
