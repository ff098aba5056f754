import { Readable } from 'node:stream';
import { z } from 'zod';
import { pageOf, Problem, type App } from '../platform/index.ts';
import { reportCsv } from './csv.ts';
import { missingReport } from './missing.ts';
import { ReportFilter, ReportItem, ReportQuery } from './schemas.ts';
import { dismissSightings } from './sightings/record.ts';

const tags = ['Reports'];
const params = z.object({ slug: z.string() });

export async function reportRoutes(app: App): Promise<void> {
  app.get(
    '/projects/:slug/reports/missing',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List untranslated, unknown, unused, broken or outdated keys',
        operationId: 'getMissingReport',
        tags,
        params,
        querystring: ReportQuery,
        response: { 200: pageOf(ReportItem), 404: Problem },
      },
    },
    ({ project, query }) => missingReport(app.db, project, query),
  );

  app.get(
    '/projects/:slug/reports/missing.csv',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Download a whole report as CSV',
        operationId: 'exportMissingReport',
        tags,
        params,
        querystring: ReportFilter,
        response: {
          200: { description: 'The report.', content: { 'text/csv': { schema: z.string() } } },
          404: Problem,
        },
      },
    },
    async ({ project, query }, reply) => {
      const csv = await reportCsv(app.db, project, query);
      return reply
        .type('text/csv; charset=utf-8')
        .header('content-disposition', `attachment; filename="${project.slug}-${query.kind}.csv"`)
        .send(Readable.from(csv) as never);
    },
  );

  app.delete(
    '/projects/:slug/reports/unknown',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Dismiss the unknown keys that running apps reported',
        description: 'All of them, or those with the given namespace and name.',
        operationId: 'dismissUnknownKeys',
        tags,
        params,
        querystring: z.object({ namespace: z.string().optional(), name: z.string().optional() }),
        response: { 204: z.null() },
      },
    },
    async ({ project, query }, reply) => {
      await dismissSightings(app.db, project, query);
      return reply.code(204).send(null);
    },
  );
}
