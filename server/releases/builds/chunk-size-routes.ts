import { z } from 'zod';
import { findLocale, isSmallProject } from '../../catalog/index.ts';
import { type App, longTask } from '../../platform/index.ts';
import { ProjectParams } from '../schemas.ts';
import { measureChunks } from './chunk-sizes.ts';

const Size = z.object({ keys: z.int(), bytes: z.int().describe('Compressed with brotli.') });

const ChunkSizes = z
  .object({
    build: z.string().nullable().describe('Null while no build is live.'),
    everything: Size.describe('One bundle with every published message, for comparison.'),
    chunks: z.array(Size.extend({ id: z.string(), names: z.array(z.string()) })),
  })
  .meta({ id: 'ChunkSizes' });

const measure = longTask('measure chunks', measureChunks, {
  isQuick: (db, projectId) => isSmallProject(db, projectId),
});

export async function chunkSizeRoutes(app: App): Promise<void> {
  app.get(
    '/projects/:slug/chunk-sizes',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Measure the bundles of the newest live build, largest first',
        operationId: 'getChunkSizes',
        tags: ['Builds'],
        params: ProjectParams,
        querystring: z.object({ locale: z.string().optional().describe('Default: the source.') }),
        response: { 200: ChunkSizes },
      },
    },
    async ({ project, query }) => {
      const { code } = await findLocale(app.db, project, query.locale ?? project.sourceLocale);
      return measure(app.db, project.id, code);
    },
  );
}
