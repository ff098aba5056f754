import { toKeyNumber } from '../../../core/ids/compact-id.ts';
import { numericCursor, pageOf, Problem, toPage, type App } from '../../platform/index.ts';
import { filterChoices } from '../filter-choices.ts';
import { findKey } from '../find-key.ts';
import { createKey, deleteKey, updateKey } from '../keys.ts';
import { listKeys, viewKey } from '../list-keys.ts';
import { NoContent, ProjectParams } from '../schemas/fields.ts';
import {
  KeyChange,
  KeyFilterChoices,
  KeyInput,
  KeyListQuery,
  KeyParams,
  KeyQuery,
  KeyView,
} from '../schemas/key.ts';
import { BrokenMessage } from '../schemas/translation.ts';
import { searchIndexer } from '../search/indexer.ts';

const tags = ['Keys'];

export function keyRoutes(app: App): void {
  const catchUpSoon = searchIndexer(app);

  app.post(
    '/projects/:slug/keys',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Create a key, and its namespace if that is new',
        operationId: 'createKey',
        tags,
        params: ProjectParams,
        body: KeyInput,
        response: { 201: KeyView, 409: Problem, 422: BrokenMessage },
      },
    },
    async ({ project, actor, body }, reply) => {
      const number = await createKey(app.db, project, actor.name, body);
      return reply.code(201).send(await viewKey(app.db, project, number));
    },
  );

  app.get(
    '/projects/:slug/keys',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List and search keys, oldest first',
        operationId: 'listKeys',
        tags,
        params: ProjectParams,
        querystring: KeyListQuery,
        response: { 200: pageOf(KeyView), 404: Problem },
      },
    },
    async ({ project, query: { cursor, limit, ...filter } }) => {
      const range = { after: numericCursor(cursor), take: limit + 1 };
      const keys = await listKeys(app.db, project, filter, range, catchUpSoon);
      return toPage(keys, limit, (key) => String(toKeyNumber(key.id)));
    },
  );

  app.get(
    '/projects/:slug/key-filters',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List the locales, tags and chunks that keys can be filtered by',
        operationId: 'getKeyFilters',
        tags,
        params: ProjectParams,
        response: { 200: KeyFilterChoices },
      },
    },
    ({ project }) => filterChoices(app.db, project),
  );

  app.get(
    '/projects/:slug/keys/:id',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Get a key',
        operationId: 'getKey',
        tags,
        params: KeyParams,
        querystring: KeyQuery,
        response: { 200: KeyView, 404: Problem },
      },
    },
    async ({ project, params, query }) => {
      const key = await findKey(app.db, project, params.id);
      return viewKey(app.db, project, key.number, query.locale);
    },
  );

  app.patch(
    '/projects/:slug/keys/:id',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Rename, move or describe a key',
        operationId: 'updateKey',
        tags,
        params: KeyParams,
        body: KeyChange,
        response: { 200: KeyView, 404: Problem, 409: Problem, 422: Problem },
      },
    },
    async ({ project, params, body }) => {
      const key = await updateKey(app.db, project, params.id, body);
      return viewKey(app.db, project, key.number);
    },
  );

  app.delete(
    '/projects/:slug/keys/:id',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Delete a key',
        description: 'Builds that were registered earlier keep its last text.',
        operationId: 'deleteKey',
        tags,
        params: KeyParams,
        response: { 204: NoContent, 404: Problem },
      },
    },
    async ({ project, params }, reply) => {
      await deleteKey(app.db, project, params.id);
      return reply.code(204).send(null);
    },
  );
}
