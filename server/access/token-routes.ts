import { z } from 'zod';
import { type App, NumberParam, pageOf, PageQuery, Problem } from '../platform/index.ts';
import { CreatedToken, Token, TokenRequest } from './schemas.ts';
import { createToken, listTokens, revokeToken } from './tokens.ts';

const tags = ['Tokens'];

export async function tokenRoutes(app: App): Promise<void> {
  app.get(
    '/tokens',
    {
      config: { permission: 'signed-in' },
      schema: {
        summary: 'List your tokens, newest first',
        operationId: 'listTokens',
        tags,
        querystring: PageQuery,
        response: { 200: pageOf(Token) },
      },
    },
    (request) => listTokens(app.db, request.actor, request.query),
  );

  app.post(
    '/tokens',
    {
      config: { permission: 'signed-in' },
      schema: {
        summary: 'Create a token',
        operationId: 'createToken',
        tags,
        body: TokenRequest,
        response: { 201: CreatedToken, 404: Problem },
      },
    },
    async (request, reply) => {
      return reply.code(201).send(await createToken(app.db, request.actor, request.body));
    },
  );

  app.delete(
    '/tokens/:id',
    {
      config: { permission: 'signed-in' },
      schema: {
        summary: 'Revoke a token',
        operationId: 'revokeToken',
        tags,
        params: z.object({ id: NumberParam }),
        response: { 204: z.undefined().describe('Revoked.') },
      },
    },
    async (request, reply) => {
      await revokeToken(app.db, request.actor, request.params.id);
      return reply.code(204).send();
    },
  );
}
