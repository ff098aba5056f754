import { z } from 'zod';
import { hasPermission } from '../../access/index.ts';
import { KeyParams, LocaleSpelling, NoContent, ProjectParams } from '../../catalog/index.ts';
import { type App, Problem } from '../../platform/index.ts';
import { draftKey } from './draft-key.ts';
import { machineJobRoutes } from './jobs/routes.ts';
import { DraftQuery, MachineDraft, ProviderChoice, ProviderInput } from './schemas.ts';
import { getProvider, removeProvider, setProvider, testProvider } from './settings.ts';

const tags = ['Machine drafts'];
const path = '/projects/:slug/machine-provider';
const config = { permission: 'manage' } as const;

export async function machineRoutes(app: App): Promise<void> {
  machineJobRoutes(app);

  app.get(
    path,
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Get the provider of machine drafts',
        operationId: 'getMachineProvider',
        tags,
        params: ProjectParams,
        response: { 200: ProviderChoice },
      },
    },
    async (request) => ({
      provider: await getProvider(app, request.project, hasPermission(request, 'manage')),
    }),
  );

  app.put(
    path,
    {
      config,
      schema: {
        summary: 'Set the provider of machine drafts',
        operationId: 'setMachineProvider',
        tags,
        params: ProjectParams,
        body: ProviderInput,
        response: { 200: ProviderChoice, 409: Problem, 422: Problem },
      },
    },
    async ({ project, body, actor }) => {
      await setProvider(app, project, body, actor.admin);
      return { provider: await getProvider(app, project, true) };
    },
  );

  app.delete(
    path,
    {
      config,
      schema: {
        summary: 'Remove the provider of machine drafts, with its key',
        operationId: 'removeMachineProvider',
        tags,
        params: ProjectParams,
        response: { 204: NoContent },
      },
    },
    async ({ project }, reply) => {
      await removeProvider(app, project);
      return reply.code(204).send(null);
    },
  );

  app.post(
    `${path}/test`,
    {
      config: { ...config, activity: false },
      schema: {
        summary: 'Have the provider translate “Hello” into German',
        operationId: 'testMachineProvider',
        tags,
        params: ProjectParams,
        response: { 200: z.object({ text: z.string() }), 424: Problem },
      },
    },
    ({ project }) => testProvider(app, project),
  );

  app.post(
    '/projects/:slug/keys/:id/translations/:locale/machine-draft',
    {
      config: { permission: 'translate' },
      schema: {
        summary: 'Draft a translation by machine',
        description: 'The draft is saved, unless a person’s text is there.',
        operationId: 'draftByMachine',
        tags,
        params: KeyParams.extend({ locale: LocaleSpelling }),
        querystring: DraftQuery,
        response: { 200: MachineDraft, 404: Problem, 422: Problem, 424: Problem },
      },
    },
    ({ project, params, query, actor }) =>
      draftKey(app, { ...params, ...query, project, author: actor.name }),
  );
}
