import { Readable } from 'node:stream';
import { localeCode } from '../catalog/index.ts';
import { type App, cdnUrlOf, numericCursor, pageOf, PageQuery, toPage } from '../platform/index.ts';
import { buildRoutes } from './builds/routes.ts';
import { findRelease, listReleases } from './content/release.ts';
import { chooseLocales, snapshotJson } from './content/snapshot.ts';
import { deliveryRoutes } from './delivery-routes.ts';
import { handleReleaseJobs } from './jobs.ts';
import { compareReleases, previewPublish, publish, rollBack } from './long-tasks.ts';
import * as schemas from './schemas.ts';

const tags = ['Releases'];

export async function releaseRoutes(app: App): Promise<void> {
  handleReleaseJobs(app);
  await app.register(buildRoutes);
  await app.register(deliveryRoutes);

  app.post(
    '/projects/:slug/releases',
    {
      config: { permission: 'publish' },
      schema: {
        summary: 'Publish',
        description:
          'Makes a new release of what is fit to ship, in all locales or the given ones.',
        operationId: 'publish',
        tags,
        params: schemas.ProjectParams,
        body: schemas.PublishInput,
        response: { 201: schemas.Release },
      },
    },
    async ({ project, actor, body }, reply) => {
      const input = { projectId: project.id, author: actor.name, locales: body.locales };
      return reply.code(201).send(await publish(app.db, input));
    },
  );

  app.get(
    '/projects/:slug/releases',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List the releases, newest first',
        operationId: 'listReleases',
        tags,
        params: schemas.ProjectParams,
        querystring: PageQuery,
        response: { 200: pageOf(schemas.Release) },
      },
    },
    async ({ project, query: { limit, cursor } }) => {
      const below = numericCursor(cursor);
      const releases = await listReleases(app.db, project.id, { take: limit + 1, below });
      return toPage(releases, limit, (release) => release.number);
    },
  );

  app.get(
    '/projects/:slug/releases/preview',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'See what a publish would change and hold back',
        operationId: 'previewPublish',
        tags,
        params: schemas.ProjectParams,
        querystring: schemas.LocalesQuery,
        response: { 200: schemas.PublishPreview },
      },
    },
    ({ project, query }) => previewPublish(app.db, project, query.locales),
  );

  app.get(
    '/projects/:slug/releases/:number/changes',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Compare a release with another',
        operationId: 'compareReleases',
        tags,
        params: schemas.ReleaseOrLatestParams,
        querystring: schemas.ChangesQuery,
        response: { 200: pageOf(schemas.MessageChange) },
      },
    },
    async ({ project, params, query }) => {
      const to = await findRelease(app.db, project.id, params.number);
      const since = query.since ?? to.number - 1;
      const from = since > 0 ? await findRelease(app.db, project.id, since) : undefined;
      const locale = query.locale === undefined ? undefined : localeCode(query.locale);
      return compareReleases(app.db, { ...query, from, to, locale });
    },
  );

  app.post(
    '/projects/:slug/releases/:number/rollback',
    {
      config: { permission: 'publish' },
      schema: {
        summary: 'Roll back to a release',
        description:
          'Makes its content current again, as a new release. The texts that this undoes are ' +
          'held back until someone saves or approves them again.',
        operationId: 'rollBack',
        tags,
        params: schemas.ReleaseParams,
        response: { 201: schemas.Release },
      },
    },
    async ({ project, actor, params }, reply) => {
      const input = { projectId: project.id, author: actor.name, number: params.number };
      return reply.code(201).send(await rollBack(app.db, input));
    },
  );

  app.get(
    '/projects/:slug/releases/:number/snapshot',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Fetch IDs and compiled messages for a build',
        operationId: 'getSnapshot',
        tags,
        params: schemas.ReleaseOrLatestParams,
        querystring: schemas.LocalesQuery,
        response: { 200: schemas.Snapshot },
      },
    },
    async ({ project, params, query }, reply) => {
      const release = await findRelease(app.db, project.id, params.number);
      const json = snapshotJson(app.db, release, {
        cdnUrl: cdnUrlOf(app.config, project.cdnKey),
        locales: chooseLocales(release, query.locales),
      });
      // A stream passes the response schema by; the snapshot's test holds it to that schema.
      return reply.type('application/json; charset=utf-8').send(Readable.from(json) as never);
    },
  );
}
