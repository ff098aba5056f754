import multipart from '@fastify/multipart';
import type { FastifySchemaCompiler } from 'fastify';
import { validatorCompiler } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { type App, Problem } from '../platform/index.ts';
import { exportFile, importFiles } from './long-tasks.ts';
import { ExportQuery, ImportForm, ImportQuery, ImportResult, ProjectParams } from './schemas.ts';
import { multipartOptions, receiveFiles } from './upload.ts';

const FileContent = z.instanceof(Buffer).meta({ type: 'string', format: 'binary' });

/** A multipart body is a stream that the handler reads. Its schema only documents it. */
const skippingBody: FastifySchemaCompiler<unknown> = (part) =>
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
      return importFiles(app.db, {
        ...options,
        projectId: request.project.id,
        author: request.actor.name,
        files: await receiveFiles(request, { locale, namespace, format }),
      });
    },
  );

  app.get(
    '/projects/:slug/export',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Export a file',
        description:
          'The current texts of one locale and namespace, laid out like the last import.',
        tags: ['Files'],
        operationId: 'exportFile',
        produces: ['application/octet-stream'],
        params: ProjectParams,
        querystring: ExportQuery,
        response: { 200: FileContent },
      },
    },
    async (request, reply) => {
      const file = await exportFile(app.db, request.project, request.query);
      return reply
        .type(file.mediaType)
        .header('content-disposition', attachment(file.name))
        .header('x-content-type-options', 'nosniff')
        .header('cache-control', 'no-store')
        .send(Buffer.from(file.content));
    },
  );
}

/** RFC 6266: a plain name for old clients, and the exact one percent-encoded. */
function attachment(name: string): string {
  const plain = name.replace(/[^\w.-]/g, '_');
  const exact = encodeURIComponent(name).replace(/['()*]/g, (character) => {
    return `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  });
  return `attachment; filename="${plain}"; filename*=UTF-8''${exact}`;
}
