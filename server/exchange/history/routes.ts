import { z } from 'zod';
import { type App, NumberParam, pageOf, PageQuery, Problem } from '../../platform/index.ts';
import { undoImport } from '../long-tasks.ts';
import { Flag, ProjectParams } from '../schemas.ts';
import { listImports } from './list-imports.ts';
import { PastImport, UndoResult } from './schemas.ts';

export function historyRoutes(app: App): void {
  app.get(
    '/projects/:slug/imports',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List imports',
        description: 'Those that changed something, the newest first.',
        tags: ['Files'],
        operationId: 'listImports',
        params: ProjectParams,
        querystring: PageQuery,
        response: { 200: pageOf(PastImport) },
      },
    },
    (request) => listImports(app.db, request.project, request.query),
  );

  app.post(
    '/projects/:slug/imports/:id/undo',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Undo an import',
        description: 'Brings back texts, states and keys. What was changed since stays.',
        tags: ['Files'],
        operationId: 'undoImport',
        params: ProjectParams.extend({ id: NumberParam }),
        querystring: z.object({
          dryRun: Flag.describe('Report what would happen, and change nothing.'),
        }),
        response: { 200: UndoResult, 409: Problem },
      },
    },
    ({ project, params, actor, query }) =>
      undoImport(app.db, { projectId: project.id, id: params.id, author: actor.name, ...query }),
  );
}
