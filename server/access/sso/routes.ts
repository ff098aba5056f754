import { z } from 'zod';
import { type App, Problem } from '../../platform/index.ts';
import { beginSso, finishSso, SsoRequest } from './flow.ts';

const tags = ['Sign-in'];

export async function ssoRoutes(app: App): Promise<void> {
  app.get(
    '/sso',
    {
      config: { permission: 'public' },
      schema: {
        summary: 'Name the single sign-on provider',
        operationId: 'getSso',
        tags,
        response: { 200: z.object({ name: z.string().nullable().describe('Null without one.') }) },
      },
    },
    async () => ({ name: app.config.oidc?.name ?? null }),
  );

  app.post(
    '/sso',
    {
      config: { permission: 'public' },
      schema: {
        summary: 'Begin a single sign-on',
        operationId: 'beginSso',
        tags,
        body: SsoRequest,
        response: {
          200: z.object({ url: z.string().describe('Send the browser here.') }),
          404: Problem,
          502: Problem,
        },
      },
    },
    async ({ body }, reply) => ({ url: await beginSso(reply, body) }),
  );

  app.get(
    '/sso/callback',
    {
      config: { permission: 'public' },
      schema: {
        summary: 'Finish a single sign-on',
        description: 'The redirect URI to register with the provider.',
        operationId: 'finishSso',
        tags,
        response: { 303: z.undefined().describe('On to the dashboard.'), 404: Problem },
      },
    },
    async (request, reply) => reply.redirect(await finishSso(request, reply), 303),
  );
}
