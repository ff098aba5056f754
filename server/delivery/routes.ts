import { addShortcut, ApiError, type App, cheapCounter } from '../platform/index.ts';
import { cacheControlOf } from './cdn-file.ts';
import { answerFromMemory } from './from-memory.ts';
import { createOrigin } from './origin.ts';
import { CORS_HEADERS, sendFile } from './served-file.ts';

export interface CdnParams {
  key: string;
  '*': string;
}

export async function cdnRoutes(app: App): Promise<void> {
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
    const file = await origin.find(key, path);
    if (!file) throw new ApiError(404, 'not-found', `Nothing is published at /${path}.`);
    return sendFile(request, reply, file, cacheControlOf(path));
  });

  app.options('/cdn/:key/*', options, async (_request, reply) =>
    reply
      .code(204)
      .headers({
        ...CORS_HEADERS,
        'access-control-allow-headers': '*',
        'access-control-max-age': '86400',
      })
      .send(),
  );
}
