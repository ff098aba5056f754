import { z } from 'zod';
import { pageOf, type App } from '../../platform/index.ts';
import { ProjectParams } from '../schemas/fields.ts';
import { wordProgress } from '../words.ts';

const WordProgress = z
  .object({
    code: z.string(),
    total: z.int().describe('The words of all source texts, without their syntax.'),
    translated: z.int().describe('Those in keys that are translated or reviewed, and not broken.'),
  })
  .meta({ id: 'WordProgress' });

export function wordRoutes(app: App): void {
  app.get(
    '/projects/:slug/words',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List every locale’s progress in words',
        operationId: 'listWordProgress',
        tags: ['Locales'],
        params: ProjectParams,
        response: { 200: pageOf(WordProgress) },
      },
    },
    async ({ project }) => ({ items: await wordProgress(app.db, project), next: null }),
  );
}
