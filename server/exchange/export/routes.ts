import { formats } from '../../../core/formats/index.ts';
import { type App, pageOf, Problem } from '../../platform/index.ts';
import { exportFile } from '../long-tasks.ts';
import { FileContent, ProjectParams } from '../schemas.ts';
import { ExportPreview, ExportQuery, FormatInfo } from './schemas.ts';

export function exportRoutes(app: App): void {
  app.get(
    '/projects/:slug/export',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Export files',
        description:
          'The current texts, laid out like the last import: one file, or a zip of several. The header `Localoom-Losses` counts what the format cannot express.',
        tags: ['Files'],
        operationId: 'exportFile',
        produces: ['application/octet-stream'],
        params: ProjectParams,
        querystring: ExportQuery,
        response: { 200: FileContent, 422: Problem },
      },
    },
    async (request, reply) => {
      const file = await exportFile(app.db, request.project, request.query);
      const { buffer, byteOffset, length } = file.content;
      return reply
        .type(file.mediaType)
        .header('content-disposition', attachment(file.name))
        .header('localoom-losses', file.losses.length + file.omittedLosses)
        .header('x-content-type-options', 'nosniff')
        .header('cache-control', 'no-store')
        .send(Buffer.from(buffer, byteOffset, length));
    },
  );

  app.get(
    '/projects/:slug/export/preview',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List the files and losses of an export',
        tags: ['Files'],
        operationId: 'previewExport',
        params: ProjectParams,
        querystring: ExportQuery,
        response: { 200: ExportPreview, 422: Problem },
      },
    },
    (request) => exportFile(app.db, request.project, request.query),
  );

  app.get(
    '/formats',
    {
      config: { permission: 'signed-in' },
      schema: {
        summary: 'List the file formats',
        tags: ['Files'],
        operationId: 'listFormats',
        response: { 200: pageOf(FormatInfo) },
      },
    },
    () => ({ items: formats, next: null }),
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
