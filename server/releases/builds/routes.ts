import { z } from 'zod';
import { limits } from '../../../core/limits.ts';
import { type App, pageOf, PageQuery, Problem } from '../../platform/index.ts';
import { registerBuild } from '../long-tasks.ts';
import { ProjectParams } from '../schemas.ts';
import { chunkSizeRoutes } from './chunk-size-routes.ts';
import { listBuilds, retireBuild } from './lifecycle.ts';
import { Build, BuildInput, RegisteredBuild } from './schemas.ts';

const tags = ['Builds'];

export async function buildRoutes(app: App): Promise<void> {
  await chunkSizeRoutes(app);

  app.post(
    '/projects/:slug/builds',
    {
      config: { permission: 'develop' },
      bodyLimit: limits.fileBytes,
      schema: {
        summary: 'Register a build',
        description: 'From then on every release keeps its manifests current.',
        operationId: 'registerBuild',
        tags,
        params: ProjectParams,
        body: BuildInput,
        response: { 201: RegisteredBuild, 422: Problem },
      },
    },
    async (request, reply) =>
      reply.code(201).send(await registerBuild(app.db, request.project.id, request.body)),
  );

  app.get(
    '/projects/:slug/builds',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List the builds, newest first',
        operationId: 'listBuilds',
        tags,
        params: ProjectParams,
        querystring: PageQuery,
        response: { 200: pageOf(Build) },
      },
    },
    (request) => listBuilds(app.db, request.project.id, request.query),
  );

  app.post(
    '/projects/:slug/builds/:id/retire',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Retire a build',
        description: 'It then runs on its built-in copies. Registering it again brings it back.',
        operationId: 'retireBuild',
        tags,
        params: ProjectParams.extend({ id: z.string() }),
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      await retireBuild(app.db, request.project.id, request.params.id);
      return reply.code(204).send(null);
    },
  );
}
