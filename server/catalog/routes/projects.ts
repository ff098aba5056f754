import { readableProjects } from '../../access/index.ts';
import { pageOf, Problem, toPage, type App } from '../../platform/index.ts';
import { createProject, deleteProject, updateProject } from '../projects.ts';
import { NoContent, ProjectParams, WholeListQuery } from '../schemas/fields.ts';
import { ProjectChange, ProjectInput, ProjectView } from '../schemas/project.ts';
import { listProjects, viewProject } from '../list-projects.ts';

const tags = ['Projects'];

export function projectRoutes(app: App): void {
  app.post(
    '/projects',
    {
      config: { permission: 'admin' },
      schema: {
        summary: 'Create a project with its source locale',
        operationId: 'createProject',
        tags,
        body: ProjectInput,
        response: { 201: ProjectView, 409: Problem, 422: Problem },
      },
    },
    async (request, reply) => {
      const project = await createProject(app.db, request.actor, request.body);
      return reply.code(201).send(await viewProject(app, project));
    },
  );

  app.get(
    '/projects',
    {
      config: { permission: 'signed-in' },
      schema: {
        summary: 'List the projects that you can read',
        operationId: 'listProjects',
        tags,
        querystring: WholeListQuery,
        response: { 200: pageOf(ProjectView) },
      },
    },
    async ({ actor, query: { cursor, limit } }) => {
      const where = { AND: [readableProjects(actor), { slug: { gt: cursor } }] };
      return toPage(await listProjects(app, where, limit + 1), limit, (project) => project.slug);
    },
  );

  app.get(
    '/projects/:slug',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Get a project',
        operationId: 'getProject',
        tags,
        params: ProjectParams,
        response: { 200: ProjectView, 404: Problem },
      },
    },
    ({ project }) => viewProject(app, project),
  );

  app.patch(
    '/projects/:slug',
    {
      config: { permission: 'manage' },
      schema: {
        summary: 'Change a project’s settings',
        operationId: 'updateProject',
        tags,
        params: ProjectParams,
        body: ProjectChange,
        response: { 200: ProjectView, 404: Problem },
      },
    },
    async ({ project, body }) => viewProject(app, await updateProject(app.db, project, body)),
  );

  app.delete(
    '/projects/:slug',
    {
      config: { permission: 'manage' },
      schema: {
        summary: 'Delete a project with its texts, releases and CDN files',
        operationId: 'deleteProject',
        tags,
        params: ProjectParams,
        response: { 204: NoContent, 404: Problem },
      },
    },
    async ({ project }, reply) => {
      await deleteProject(app.db, project);
      return reply.code(204).send(null);
    },
  );
}
