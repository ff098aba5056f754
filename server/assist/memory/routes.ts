import { z } from 'zod';
import { readableProjects } from '../../access/index.ts';
import {
  KeyParams,
  LocaleSpelling,
  NoContent,
  ProjectParams,
  searchIndexer,
} from '../../catalog/index.ts';
import { skippingBody } from '../../exchange/index.ts';
import { pageOf, PageQuery, Problem, type App } from '../../platform/index.ts';
import { FileForm, receiveFile } from '../files.ts';
import { exportTmx, fillFromMemory, importTmx } from './long-tasks.ts';
import { FillResult, MemoryImport, MemorySize, Suggestion } from './schemas.ts';
import { suggest } from './suggest.ts';
import { clearImported, importedSize } from './tmx.ts';

const tags = ['Memory'];
const TMX = 'application/x-tmx+xml';

export function memoryRoutes(app: App): void {
  const catchUpSoon = searchIndexer(app);

  app.get(
    '/projects/:slug/keys/:id/suggestions/:locale',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Suggest translations from the memory, the best first',
        description: 'They come from every project that the caller may read. There is one page.',
        operationId: 'listSuggestions',
        tags,
        params: KeyParams.extend({ locale: LocaleSpelling }),
        querystring: z.object({ limit: PageQuery.shape.limit.unwrap().default(5) }),
        response: { 200: pageOf(Suggestion), 404: Problem },
      },
    },
    async ({ project, actor, params, query }) => {
      const request = { ...params, ...query, project, readable: readableProjects(actor) };
      return { items: await suggest(app.db, request, catchUpSoon), next: null };
    },
  );

  app.post(
    '/projects/:slug/translations/:locale/from-memory',
    {
      config: { permission: 'translate' },
      schema: {
        summary: 'Fill a locale with exact matches, as drafts',
        description: 'A key that has a text keeps it.',
        operationId: 'fillFromMemory',
        tags,
        params: ProjectParams.extend({ locale: LocaleSpelling }),
        querystring: z.object({ dryRun: z.stringbool().default(false).describe('Only count.') }),
        response: { 200: FillResult, 404: Problem },
      },
    },
    ({ project, actor, params: { locale }, query: { dryRun } }) =>
      fillFromMemory(app.db, {
        project,
        locale,
        dryRun,
        author: actor.name,
        readable: readableProjects(actor),
      }),
  );

  app.get(
    '/projects/:slug/memory',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Count the translations that TMX files brought',
        operationId: 'getMemory',
        tags,
        params: ProjectParams,
        response: { 200: MemorySize },
      },
    },
    ({ project }) => importedSize(app.db, project),
  );

  app.delete(
    '/projects/:slug/memory',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Remove the translations that TMX files brought',
        operationId: 'clearMemory',
        tags,
        params: ProjectParams,
        response: { 204: NoContent },
      },
    },
    async ({ project }, reply) => {
      await clearImported(app.db, project);
      return reply.code(204).send(null);
    },
  );

  app.post(
    '/projects/:slug/memory/imports',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Add a TMX file to the memory',
        description: 'It changes no key and no translation.',
        operationId: 'importMemory',
        tags,
        consumes: ['multipart/form-data'],
        params: ProjectParams,
        body: FileForm,
        response: { 200: MemoryImport, 415: Problem, 422: Problem },
      },
      validatorCompiler: skippingBody,
    },
    async (request) => importTmx(app.db, request.project, await receiveFile(request)),
  );

  app.get(
    '/projects/:slug/memory/export',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Download the project’s memory as TMX',
        operationId: 'exportMemory',
        tags,
        params: ProjectParams,
        querystring: z.object({ locale: LocaleSpelling.optional() }),
        response: {
          200: { description: 'TMX 1.4b.', content: { [TMX]: { schema: z.string() } } },
          404: Problem,
        },
      },
    },
    async ({ project, query }, reply) => {
      const tmx = await exportTmx(app.db, project, query.locale);
      return reply
        .type(TMX)
        .header('content-disposition', `attachment; filename="${project.slug}.tmx"`)
        .send(tmx as never);
    },
  );
}
