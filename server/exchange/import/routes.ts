import { type App, Problem } from '../../platform/index.ts';
import { importFiles } from '../long-tasks.ts';
import { ProjectParams } from '../schemas.ts';
import { skippingBody } from '../upload/skipping-body.ts';
import { withSpool } from '../upload/spool.ts';
import { receiveFiles } from '../upload/upload.ts';
import { ImportForm, ImportQuery, ImportResult } from './schemas.ts';

export function importRoutes(app: App): void {
  app.post(
    '/projects/:slug/imports',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Import files',
        description: 'Imports all files or none, and creates missing locales, namespaces and keys.',
        tags: ['Files'],
        operationId: 'importFiles',
        consumes: ['multipart/form-data'],
        params: ProjectParams,
        querystring: ImportQuery,
        body: ImportForm,
        response: { 200: ImportResult, 415: Problem, 422: Problem },
      },
      validatorCompiler: skippingBody,
    },
    async (request) => {
      const { locale, namespace, format, ...options } = request.query;
      return withSpool(async (keep) =>
        importFiles(app.db, {
          ...options,
          projectId: request.project.id,
          author: request.actor.name,
          ...(await receiveFiles(request, { locale, namespace, format }, keep)),
        }),
      );
    },
  );
}
