import { z } from 'zod';
import { NumberParam, pageOf, Problem, type App } from '../../platform/index.ts';
import {
  addScreenshot,
  deleteScreenshot,
  findScreenshot,
  listScreenshots,
  SCREENSHOT_BYTES,
  SCREENSHOT_TYPES,
} from '../context/screenshots.ts';
import { findKey } from '../find-key.ts';
import { ScreenshotView } from '../schemas/context.ts';
import { NoContent } from '../schemas/fields.ts';
import { KeyParams } from '../schemas/key.ts';

const tags = ['Context'];
const path = '/projects/:slug/keys/:id/screenshots';
const ScreenshotParams = KeyParams.extend({ screenshotId: NumberParam });
const Image = z
  .instanceof(Buffer, { error: 'Send the image’s bytes as the body' })
  .meta({ type: 'string', format: 'binary' });

/** Even opened on its own, an upload can run nothing in the dashboard's origin. */
const imageHeaders = {
  'content-security-policy': "default-src 'none'; sandbox",
  'x-content-type-options': 'nosniff',
  'cache-control': 'private, max-age=3600',
};

export async function screenshotRoutes(app: App): Promise<void> {
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) =>
    done(null, bytes),
  );

  app.get(
    path,
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List a key’s screenshots',
        operationId: 'listScreenshots',
        tags,
        params: KeyParams,
        response: { 200: pageOf(ScreenshotView), 404: Problem },
      },
    },
    async ({ project, params }) => {
      const key = await findKey(app.db, project, params.id);
      return { items: await listScreenshots(app.db, key), next: null };
    },
  );

  app.post(
    path,
    {
      config: { permission: 'develop' },
      bodyLimit: SCREENSHOT_BYTES,
      schema: {
        summary: 'Add a screenshot to a key',
        description: 'The body is a PNG, JPEG, GIF or WebP image of up to 5 MB.',
        operationId: 'addScreenshot',
        tags,
        consumes: SCREENSHOT_TYPES,
        params: KeyParams,
        body: Image,
        response: { 201: ScreenshotView, 404: Problem, 413: Problem, 415: Problem, 422: Problem },
      },
    },
    async ({ project, actor, params, body }, reply) => {
      const key = await findKey(app.db, project, params.id);
      return reply.code(201).send(await addScreenshot(app.db, key, actor.name, body));
    },
  );

  app.get(
    `${path}/:screenshotId`,
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Get a screenshot’s image',
        operationId: 'getScreenshot',
        tags,
        produces: SCREENSHOT_TYPES,
        params: ScreenshotParams,
        response: { 200: Image, 404: Problem },
      },
    },
    async ({ project, params }, reply) => {
      const key = await findKey(app.db, project, params.id);
      const { type, content } = await findScreenshot(app.db, key, params.screenshotId);
      return reply.headers(imageHeaders).type(type).send(Buffer.from(content));
    },
  );

  app.delete(
    `${path}/:screenshotId`,
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Delete a screenshot',
        operationId: 'deleteScreenshot',
        tags,
        params: ScreenshotParams,
        response: { 204: NoContent, 404: Problem },
      },
    },
    async ({ project, params }, reply) => {
      await deleteScreenshot(
        app.db,
        await findKey(app.db, project, params.id),
        params.screenshotId,
      );
      return reply.code(204).send(null);
    },
  );
}
