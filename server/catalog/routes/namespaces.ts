import { pageOf, Problem, toPage, type App } from '../../platform/index.ts';
import {
  createNamespace,
  deleteNamespace,
  listNamespaces,
  renameNamespace,
} from '../namespaces.ts';
import { NoContent, ProjectParams, WholeListQuery } from '../schemas/fields.ts';
import { NamespaceInput, NamespaceParams, NamespaceView } from '../schemas/namespace.ts';

const tags = ['Namespaces'];

export function namespaceRoutes(app: App): void {
  app.post(
    '/projects/:slug/namespaces',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Add a namespace',
        operationId: 'createNamespace',
        tags,
        params: ProjectParams,
        body: NamespaceInput,
        response: { 201: NamespaceView, 409: Problem, 422: Problem },
      },
    },
    async ({ project, body }, reply) =>
      reply.code(201).send(await createNamespace(app.db, project, body.name)),
  );

  app.get(
    '/projects/:slug/namespaces',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List the namespaces with their numbers of keys',
        operationId: 'listNamespaces',
        tags,
        params: ProjectParams,
        querystring: WholeListQuery,
        response: { 200: pageOf(NamespaceView) },
      },
    },
    async ({ project, query: { cursor, limit } }) => {
      const rows = await listNamespaces(app.db, project, { after: cursor, take: limit + 1 });
      return toPage(rows, limit, (namespace) => namespace.name);
    },
  );

  app.patch(
    '/projects/:slug/namespaces/:id',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Rename a namespace',
        operationId: 'renameNamespace',
        tags,
        params: NamespaceParams,
        body: NamespaceInput,
        response: { 200: NamespaceView, 404: Problem, 409: Problem, 422: Problem },
      },
    },
    ({ project, params, body }) => renameNamespace(app.db, project, params.id, body.name),
  );

  app.delete(
    '/projects/:slug/namespaces/:id',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Delete a namespace that has no keys',
        description: 'The history of its deleted keys goes with it.',
        operationId: 'deleteNamespace',
        tags,
        params: NamespaceParams,
        response: { 204: NoContent, 404: Problem, 409: Problem },
      },
    },
    async ({ project, params }, reply) => {
      await deleteNamespace(app.db, project, params.id);
      return reply.code(204).send(null);
    },
  );
}
