import { z } from 'zod';
import { limits } from '../../../core/limits.ts';
import { hasPermission } from '../../access/index.ts';
import { ApiError, type App, Problem } from '../../platform/index.ts';
import { contentOf } from '../layouts/layouts.ts';
import { textsToPull } from '../long-tasks.ts';
import { FileContent, ProjectParams } from '../schemas.ts';
import { storePulledBases } from './pull.ts';
import { findKnownFiles } from './pushed-files.ts';
import {
  BasesInput,
  KnownFile,
  KnownFilesInput,
  LayoutPlace,
  SyncTexts,
  SyncTextsInput,
} from './schemas.ts';

const options = { config: { permission: 'read' }, bodyLimit: limits.fileBytes } as const;
const schema = {
  description: 'Serves `localoom push` and `localoom pull`. Other programs import and export.',
  tags: ['Files'],
  params: ProjectParams,
};

export function syncRoutes(app: App): void {
  app.post(
    '/projects/:slug/sync/known-files',
    {
      ...options,
      schema: {
        ...schema,
        summary: 'Find the files that need no push',
        operationId: 'findKnownFiles',
        body: KnownFilesInput,
        response: { 200: z.object({ files: z.array(KnownFile) }) },
      },
    },
    async ({ project, body }) => ({ files: await findKnownFiles(app.db, project, body) }),
  );

  app.post(
    '/projects/:slug/sync/texts',
    {
      ...options,
      schema: {
        ...schema,
        summary: 'Read the texts of a locale with their bases',
        operationId: 'readSyncTexts',
        body: SyncTextsInput,
        response: { 200: SyncTexts },
      },
    },
    ({ project, body }) => textsToPull(app.db, project, body),
  );

  app.get(
    '/projects/:slug/sync/layout',
    {
      config: options.config,
      schema: {
        ...schema,
        summary: 'Read a file as it was imported',
        operationId: 'readLayout',
        produces: ['application/octet-stream'],
        querystring: LayoutPlace,
        response: { 200: FileContent },
      },
    },
    async ({ project, query }, reply) => {
      const content = await contentOf(app.db, project, query);
      if (!content) throw new ApiError(404, 'layout-not-found', 'No such file was imported.');
      return reply.type('application/octet-stream').send(Buffer.from(content));
    },
  );

  app.post(
    '/projects/:slug/sync/bases',
    {
      ...options,
      schema: {
        ...schema,
        summary: 'Store the bases that a pull led to',
        operationId: 'storeSyncBases',
        body: BasesInput,
        response: { 204: z.null(), 422: Problem },
      },
    },
    async (request, reply) => {
      const byReader = !hasPermission(request, 'develop');
      await storePulledBases(app.db, request.project, request.body, { byReader });
      return reply.code(204).send(null);
    },
  );
}
