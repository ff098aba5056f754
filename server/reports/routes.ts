import { z } from 'zod';
import { pageOf, Problem, type App } from '../platform/index.ts';
import { missingReport } from './missing.ts';
import { ReportItem, ReportQuery } from './schemas.ts';

export async function reportRoutes(app: App): Promise<void> {
  app.get(
    '/projects/:slug/reports/missing',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List untranslated, unknown, unused, broken or outdated keys',
        operationId: 'getMissingReport',
        tags: ['Reports'],
        params: z.object({ slug: z.string() }),
        querystring: ReportQuery,
        response: { 200: pageOf(ReportItem), 404: Problem },
      },
    },
    ({ project, query }) => missingReport(app.db, project, query),
  );
}
