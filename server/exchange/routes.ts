import multipart from '@fastify/multipart';
import type { FastifySchemaCompiler } from 'fastify';
import { validatorCompiler } from 'fastify-type-provider-zod';
import type { z } from 'zod';
import { type App, Problem } from '../platform/index.ts';
import { exportRoutes } from './export/routes.ts';
import { historyRoutes } from './history/routes.ts';
import { importFiles } from './long-tasks.ts';
import { ImportForm, ImportQuery, ImportResult, ProjectParams } from './schemas.ts';
import { withSpool } from './spool.ts';
import { syncRoutes } from './sync/routes.ts';
import { multipartOptions, receiveFiles } from './upload.ts';

/** A multipart body is a stream that the handler reads. Its schema only documents it. */
export const skippingBody: FastifySchemaCompiler<unknown> = (part) =>
  part.httpPart === 'body'
    ? () => true
    : validatorCompiler({ ...part, schema: part.schema as z.ZodType });

export async function exchangeRoutes(app: App): Promise<void> {
  await app.register(multipart, multipartOptions);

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

  historyRoutes(app);
  exportRoutes(app);
  syncRoutes(app);
}
