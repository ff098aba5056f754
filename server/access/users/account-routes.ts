import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { ApiError, type App, Problem, type User as UserRow } from '../../platform/index.ts';
import { Done, LinkSecret, Name, User } from '../schemas.ts';
import { startSession } from '../sessions.ts';
import { Account, PasswordChange, PasswordReset } from './schemas.ts';
import { changePassword, findResetLink, resetPassword } from './set-password.ts';
import { changeUser, findUser, toAccount } from './users.ts';

const tags = ['Account'];

/** A leaked token must not lead to the account itself. */
function ownUser({ actor, server }: FastifyRequest): Promise<UserRow> {
  if (actor.via !== 'session' || actor.userId === undefined) {
    throw new ApiError(403, 'forbidden', 'A token cannot manage an account. Sign in.');
  }
  return findUser(server.db, actor.userId);
}

export async function accountRoutes(app: App): Promise<void> {
  app.get(
    '/account',
    {
      config: { permission: 'signed-in' },
      schema: {
        summary: 'Get your account',
        operationId: 'getAccount',
        tags,
        response: { 200: Account },
      },
    },
    async (request) => toAccount(await ownUser(request)),
  );

  app.patch(
    '/account',
    {
      config: { permission: 'signed-in' },
      schema: {
        summary: 'Change your name',
        operationId: 'updateAccount',
        tags,
        body: z.strictObject({ name: Name }),
        response: { 200: Account },
      },
    },
    async (request) => changeUser(app.db, (await ownUser(request)).id, request.body),
  );

  app.put(
    '/account/password',
    {
      config: { permission: 'signed-in' },
      schema: {
        summary: 'Change your password',
        description: 'Your other sessions end.',
        operationId: 'changePassword',
        tags,
        body: PasswordChange,
        response: { 204: Done, 422: Problem, 429: Problem },
      },
    },
    async (request, reply) => {
      const change = { ...request.body, address: request.ip };
      await startSession(reply, await changePassword(app, await ownUser(request), change));
      return reply.code(204).send();
    },
  );

  app.post(
    '/password-reset/lookup',
    {
      config: { permission: 'public' },
      schema: {
        summary: 'See whose password a reset link sets',
        operationId: 'lookUpPasswordReset',
        tags,
        body: z.object({ secret: LinkSecret }),
        response: { 200: User.pick({ email: true }), 403: Problem },
      },
    },
    async ({ body }) => (await findResetLink(app.db, body.secret)).user,
  );

  app.post(
    '/password-reset',
    {
      config: { permission: 'public' },
      schema: {
        summary: 'Set a password with a reset link, and sign in',
        operationId: 'resetPassword',
        tags,
        body: PasswordReset,
        response: { 200: User, 403: Problem },
      },
    },
    async ({ body }, reply) => {
      const user = await resetPassword(app.db, body.secret, body.password);
      await startSession(reply, user);
      return user;
    },
  );
}
