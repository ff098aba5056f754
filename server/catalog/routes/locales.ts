import { pageOf, Problem, toPage, type App } from '../../platform/index.ts';
import { createLocale, deleteLocale, findLocale, updateLocale, viewLocales } from '../locales.ts';
import { NoContent, ProjectParams, WholeListQuery } from '../schemas/fields.ts';
import { LocaleChange, LocaleInput, LocaleParams, LocaleView } from '../schemas/locale.ts';

const tags = ['Locales'];

export function localeRoutes(app: App): void {
  app.post(
    '/projects/:slug/locales',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Add a locale',
        operationId: 'createLocale',
        tags,
        params: ProjectParams,
        body: LocaleInput,
        response: { 201: LocaleView, 409: Problem, 422: Problem },
      },
    },
    async ({ project, body }, reply) => {
      const [view] = await viewLocales(app.db, project, [
        await createLocale(app.db, project, body),
      ]);
      return reply.code(201).send(view!);
    },
  );

  app.get(
    '/projects/:slug/locales',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List the locales with their progress',
        operationId: 'listLocales',
        tags,
        params: ProjectParams,
        querystring: WholeListQuery,
        response: { 200: pageOf(LocaleView) },
      },
    },
    async ({ project, query: { cursor, limit } }) => {
      const locales = await app.db.locale.findMany({
        where: { projectId: project.id, code: { gt: cursor } },
        orderBy: { code: 'asc' },
        take: limit + 1,
      });
      return toPage(await viewLocales(app.db, project, locales), limit, (locale) => locale.code);
    },
  );

  app.get(
    '/projects/:slug/locales/:locale',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Get a locale with its progress',
        operationId: 'getLocale',
        tags,
        params: LocaleParams,
        response: { 200: LocaleView, 404: Problem },
      },
    },
    async ({ project, params }) => {
      const locale = await findLocale(app.db, project, params.locale);
      const [view] = await viewLocales(app.db, project, [locale]);
      return view!;
    },
  );

  app.patch(
    '/projects/:slug/locales/:locale',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Change a locale’s fallbacks and settings',
        operationId: 'updateLocale',
        tags,
        params: LocaleParams,
        body: LocaleChange,
        response: { 200: LocaleView, 404: Problem, 422: Problem },
      },
    },
    async ({ project, params, body }) => {
      const locale = await updateLocale(app.db, project, params.locale, body);
      const [view] = await viewLocales(app.db, project, [locale]);
      return view!;
    },
  );

  app.delete(
    '/projects/:slug/locales/:locale',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Delete a locale with its translations',
        operationId: 'deleteLocale',
        tags,
        params: LocaleParams,
        response: { 204: NoContent, 404: Problem, 409: Problem },
      },
    },
    async ({ project, params }, reply) => {
      await deleteLocale(app.db, project, params.locale);
      return reply.code(204).send(null);
    },
  );
}
