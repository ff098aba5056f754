import { LocaleSpelling, ProjectParams } from '../../../catalog/index.ts';
import { type App, pageOf, Problem } from '../../../platform/index.ts';
import { JobView } from '../schemas.ts';
import { cancelJob, handleMachineJobs, listJobs, resumeJob, startJob } from './jobs.ts';

const tags = ['Machine drafts'];
const path = '/projects/:slug/machine-jobs';
const config = { permission: 'translate' } as const;
const JobParams = ProjectParams.extend({ locale: LocaleSpelling });

export function machineJobRoutes(app: App): void {
  handleMachineJobs(app);

  app.get(
    path,
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List the latest machine job of each locale',
        operationId: 'listMachineJobs',
        tags,
        params: ProjectParams,
        response: { 200: pageOf(JobView) },
      },
    },
    ({ project }) => listJobs(app, project),
  );

  app.post(
    `${path}/:locale`,
    {
      config,
      schema: {
        summary: 'Draft a whole locale by machine',
        description: 'It takes the untranslated keys, and those whose machine draft is outdated.',
        operationId: 'startMachineJob',
        tags,
        params: JobParams,
        response: { 202: JobView, 404: Problem, 409: Problem, 424: Problem },
      },
    },
    async ({ project, params, actor }, reply) =>
      reply.code(202).send(await startJob(app, project, params.locale, actor.name)),
  );

  app.post(
    `${path}/:locale/cancel`,
    {
      config,
      schema: {
        summary: 'Cancel a machine job',
        description: 'Its drafts stay, also those of a request that is under way.',
        operationId: 'cancelMachineJob',
        tags,
        params: JobParams,
        response: { 200: JobView, 404: Problem },
      },
    },
    ({ project, params }) => cancelJob(app, project, params.locale),
  );

  app.post(
    `${path}/:locale/resume`,
    {
      config,
      schema: {
        summary: 'Resume a machine job where it ended',
        operationId: 'resumeMachineJob',
        tags,
        params: JobParams,
        response: { 202: JobView, 404: Problem, 424: Problem },
      },
    },
    async ({ project, params }, reply) =>
      reply.code(202).send(await resumeJob(app, project, params.locale)),
  );
}
