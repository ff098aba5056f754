import type { FastifyReply } from 'fastify';
import { addShortcut, ApiError, type App, cheapCounter } from '../platform/index.ts';
import { handleMirroring } from './bucket/mirror.ts';
import { cacheControlOf } from './cdn-file.ts';
import { answerFromMemory } from './from-memory.ts';
import { createOrigin } from './origin.ts';
import { CORS_HEADERS, sendFile } from './served-file.ts';

export interface CdnParams {
  key: string;
  '*': string;
}

export async function cdnRoutes(app: App): Promise<void> {
  handleMirroring(app);
  const origin = createOrigin(app.db);
  const options = { config: { permission: 'public' }, schema: { hide: true } } as const;
  const count = cheapCounter(app, 'localoom_cdn_requests_total', 'Requests for CDN files.');

  addShortcut(app, (request, response) => {
    const isAnswered = answerFromMemory(origin, request, response);
    if (isAnswered) count();
    return isAnswered;
  });

  app.get<{ Params: CdnParams }>('/cdn/:key/*', options, async (request, reply) => {
    const { key, '*': path } = request.params;
    count();
    reply.headers({ ...CORS_HEADERS, 'cache-control': 'no-store' });
    // A webhook's URL asks for a release that another process may have published a moment ago.
    const file = await origin.find(key, path, { fresh: request.url.includes('?release=') });
    if (!file) throw new ApiError(404, 'not-found', `Nothing is published at /${path}.`);
    return sendFile(request, reply, file, cacheControlOf(path));
  });

  app.options('/cdn/:key/*', options, allowPreflight);
}

export async function allowPreflight(
  _request: unknown,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const headers = { 'access-control-allow-headers': '*', 'access-control-max-age': '86400' };
  return reply
    .code(204)
    .headers({ ...CORS_HEADERS, ...headers })
    .send();
}
