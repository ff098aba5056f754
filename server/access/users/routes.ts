import { z } from 'zod';
import { type App, NumberParam, pageOf, PageQuery, Problem } from '../../platform/index.ts';
import { Done, Link } from '../schemas.ts';
import { Account, UserChange } from './schemas.ts';
import { createResetLink } from './set-password.ts';
import { changeUser, deleteUser, findUser, listUsers, toAccount } from './users.ts';

const tags = ['Users'];
const params = z.object({ id: NumberParam });

export async function userRoutes(app: App): Promise<void> {
  app.get(
    '/users',
    {
      config: { permission: 'admin' },
      schema: {
        summary: 'List the users',
        operationId: 'listUsers',
        tags,
        querystring: PageQuery,
        response: { 200: pageOf(Account) },
      },
    },
    ({ query }) => listUsers(app.db, query),
  );

  app.patch(
    '/users/:id',
    {
      config: { permission: 'admin' },
      schema: {
        summary: 'Rename, promote or disable a user',
        operationId: 'updateUser',
        tags,
        params,
        body: UserChange,
        response: { 200: Account, 409: Problem },
      },
    },
    (request) => changeUser(app.db, request.params.id, request.body),
  );

  app.delete(
    '/users/:id',
    {
      config: { permission: 'admin' },
      schema: {
        summary: 'Delete a user',
        description: 'Their tokens and memberships go too. Their texts stay, under their name.',
        operationId: 'deleteUser',
        tags,
        params,
        response: { 204: Done, 409: Problem },
      },
    },
    async (request, reply) => {
      request.subject = await deleteUser(app.db, request.params.id);
      return reply.code(204).send();
    },
  );

  app.post(
    '/users/:id/reset-link',
    {
      config: { permission: 'admin' },
      schema: {
        summary: 'Create a link that sets a user’s password',
        description: 'No mail is sent: pass the link on. It replaces an earlier one.',
        operationId: 'createResetLink',
        tags,
        params,
        response: { 201: Link },
      },
    },
    async (request, reply) => {
      const user = await findUser(app.db, request.params.id);
      request.subject = toAccount(user);
      return reply.code(201).send(await createResetLink(app.db, app.config, user.id));
    },
  );
}
