import { allowPreflight, type CdnParams, CORS_HEADERS, sendFile } from '../../delivery/index.ts';
import { ApiError, type App } from '../../platform/index.ts';
import { createPreviewChannel } from './channel.ts';

export async function previewChannelRoutes(app: App): Promise<void> {
  const findDraft = createPreviewChannel(app.db);
  const options = { config: { permission: 'public' }, schema: { hide: true } } as const;

  app.get<{ Params: CdnParams }>('/preview/:key/*', options, async (request, reply) => {
    const { key, '*': path } = request.params;
    reply.headers({ ...CORS_HEADERS, 'cache-control': 'no-store', 'x-robots-tag': 'noindex' });
    const file = await findDraft(key, path);
    if (!file) throw new ApiError(404, 'not-found', `The preview channel has no /${path}.`);
    return sendFile(request, reply, file, 'private, no-cache');
  });

  app.options('/preview/:key/*', options, allowPreflight);
}
