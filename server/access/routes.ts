import rateLimit from '@fastify/rate-limit';
import { ApiError, type App } from '../platform/index.ts';
import { activityRoutes } from './activity/routes.ts';
import { isReading, refuseCrossOrigin } from './csrf.ts';
import { invitationRoutes, joiningRoutes } from './invitations/routes.ts';
import { memberRoutes } from './members/routes.ts';
import { sessionRoutes } from './session-routes.ts';
import { trackFailures } from './sign-in.ts';
import { ssoRoutes } from './sso/routes.ts';
import { tokenRoutes } from './token-routes.ts';
import { accountRoutes } from './users/account-routes.ts';
import { userRoutes } from './users/routes.ts';

const ENTRANCE_BODY_BYTES = 16 * 1024;
const ENTRANCE_REQUESTS_PER_MINUTE = 120;

/** The ways in. Anyone may call most of them, so their bodies and their rate are limited. */
async function entranceRoutes(app: App): Promise<void> {
  app.decorate('signInFailures', trackFailures());
  await app.register(rateLimit, {
    max: ENTRANCE_REQUESTS_PER_MINUTE,
    timeWindow: 60_000,
    allowList: (request) => isReading(request) || request.method === 'DELETE',
    errorResponseBuilder(_request, { ttl }) {
      const retryAfter = Math.ceil(ttl / 1000);
      const detail = `Too many requests from this address. Try again in ${retryAfter} seconds.`;
      return new ApiError(429, 'too-many-requests', detail, { retryAfter });
    },
  });
  app.addHook('onRoute', (route) => {
    route.bodyLimit = ENTRANCE_BODY_BYTES;
  });
  app.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    refuseCrossOrigin(request);
  });
  for (const routes of [sessionRoutes, ssoRoutes, accountRoutes, joiningRoutes]) {
    await app.register(routes);
  }
}

export async function accessRoutes(app: App): Promise<void> {
  const all = [
    entranceRoutes,
    tokenRoutes,
    memberRoutes,
    invitationRoutes,
    userRoutes,
    activityRoutes,
  ];
  for (const routes of all) await app.register(routes);
}
