import { z } from 'zod';
import { ApiError, type App, Problem } from '../platform/index.ts';
import { Credentials, SetupRequest, SetupState, User } from './schemas.ts';
import { endSession, startSession } from './sessions.ts';
import { createFirstAccount, isSetupNeeded } from './setup.ts';
import { signIn } from './sign-in.ts';

const tags = ['Sign-in'];

export async function sessionRoutes(app: App): Promise<void> {
  app.get(
    '/setup',
    {
      config: { permission: 'public' },
      schema: {
        summary: 'Tell whether the first account is still to be created',
        operationId: 'getSetup',
        tags,
        response: { 200: SetupState },
      },
    },
    async () => ({ needed: await isSetupNeeded(app.db) }),
  );

  app.post(
    '/setup',
    {
      config: { permission: 'public' },
      schema: {
        summary: 'Create the first account, an admin, and sign in',
        operationId: 'createFirstAccount',
        tags,
        body: SetupRequest,
        response: { 201: User, 403: Problem, 409: Problem },
      },
    },
    async (request, reply) => {
      const user = await createFirstAccount(app.db, request.body);
      await startSession(reply, user);
      return reply.code(201).send(user);
    },
  );

  app.post(
    '/session',
    {
      config: { permission: 'public' },
      schema: {
        summary: 'Sign in with a password',
        operationId: 'signIn',
        tags,
        body: Credentials,
        response: { 200: User, 401: Problem, 429: Problem },
      },
    },
    async (request, reply) => {
      const user = await signIn(app.db, app.signInFailures, {
        ...request.body,
        address: request.ip,
      });
      await startSession(reply, user);
      return user;
    },
  );

  app.get(
    '/session',
    {
      config: { permission: 'signed-in' },
      schema: {
        summary: 'Get the signed-in user',
        operationId: 'getSession',
        tags,
        response: { 200: User, 404: Problem },
      },
    },
    async ({ actor }) => {
      if (actor.userId === undefined) {
        throw new ApiError(404, 'no-user', 'The token is valid, but belongs to no user.');
      }
      return app.db.user.findUniqueOrThrow({ where: { id: actor.userId } });
    },
  );

  app.delete(
    '/session',
    {
      config: { permission: 'public' },
      schema: {
        summary: 'Sign out',
        operationId: 'signOut',
        tags,
        response: { 204: z.undefined().describe('Signed out.') },
      },
    },
    async (_request, reply) => {
      await endSession(reply);
      return reply.code(204).send();
    },
  );
}
