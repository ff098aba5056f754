import { z } from 'zod';
import { bucketBacklog } from '../delivery/index.ts';
import { type App, cdnUrlOf, type Project } from '../platform/index.ts';
import { previewUrlOf, rotatePreviewKey } from './preview-channel/channel.ts';
import { ProjectParams } from './schemas.ts';

const tags = ['Releases'];

const Delivery = z
  .object({
    cdnUrl: z.string(),
    previewUrl: z.string().describe('Has the paths of the CDN, with drafts. Keep it secret.'),
    missingKeysUrl: z.string().describe('Where running apps report missing keys.'),
    bucketBacklog: z.int().optional().describe('With a bucket: how many files it still lacks.'),
  })
  .meta({ id: 'Delivery' });

async function describeDelivery(app: App, project: Project): Promise<z.infer<typeof Delivery>> {
  return {
    cdnUrl: cdnUrlOf(app.config, project.cdnKey),
    previewUrl: previewUrlOf(app.config, project),
    missingKeysUrl: `${cdnUrlOf({ cdnUrl: app.config.publicUrl }, project.cdnKey)}/missing`,
    bucketBacklog: await bucketBacklog(app, project.cdnKey),
  };
}

export async function deliveryRoutes(app: App): Promise<void> {
  app.get(
    '/projects/:slug/delivery',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Get the URLs that apps use',
        operationId: 'getDelivery',
        tags,
        params: ProjectParams,
        response: { 200: Delivery },
      },
    },
    ({ project }) => describeDelivery(app, project),
  );

  app.post(
    '/projects/:slug/delivery/rotate-preview-url',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Give the preview channel a new URL',
        description: 'The old one stops working at once.',
        operationId: 'rotatePreviewUrl',
        tags,
        params: ProjectParams,
        response: { 200: Delivery },
      },
    },
    async ({ project }) => describeDelivery(app, await rotatePreviewKey(app.db, project)),
  );
}
