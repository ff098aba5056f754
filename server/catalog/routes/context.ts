import { hasPermission } from '../../access/index.ts';
import {
  NumberParam,
  numericCursor,
  pageOf,
  PageQuery,
  Problem,
  toPage,
  type App,
} from '../../platform/index.ts';
import { listCallSites } from '../context/call-sites.ts';
import { addComment, deleteComment, listComments } from '../context/comments.ts';
import { findKey } from '../find-key.ts';
import { CallSiteView, CommentInput, CommentView } from '../schemas/context.ts';
import { NoContent } from '../schemas/fields.ts';
import { KeyParams } from '../schemas/key.ts';

const tags = ['Context'];
const comments = '/projects/:slug/keys/:id/comments';

export function contextRoutes(app: App): void {
  app.get(
    '/projects/:slug/keys/:id/call-sites',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List where the newest live build uses a key',
        operationId: 'listCallSites',
        tags,
        params: KeyParams,
        querystring: PageQuery,
        response: { 200: pageOf(CallSiteView), 404: Problem },
      },
    },
    async ({ project, params, query: { cursor, limit } }) => {
      const key = await findKey(app.db, project, params.id);
      const skip = numericCursor(cursor) ?? 0;
      const sites = await listCallSites(app.db, project, key, { skip, take: limit + 1 });
      return toPage(sites, limit, () => skip + limit);
    },
  );

  app.get(
    comments,
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List a key’s comments, oldest first',
        operationId: 'listComments',
        tags,
        params: KeyParams,
        querystring: PageQuery,
        response: { 200: pageOf(CommentView), 404: Problem },
      },
    },
    async ({ project, actor, params, query: { cursor, limit } }) => {
      const key = await findKey(app.db, project, params.id);
      const range = { after: numericCursor(cursor), take: limit + 1 };
      return toPage(await listComments(app.db, key, actor, range), limit, ({ id }) => id);
    },
  );

  app.post(
    comments,
    {
      config: { permission: 'translate' },
      schema: {
        summary: 'Comment on a key',
        operationId: 'addComment',
        tags,
        params: KeyParams,
        body: CommentInput,
        response: { 201: CommentView, 404: Problem },
      },
    },
    async ({ project, actor, params, body }, reply) => {
      const key = await findKey(app.db, project, params.id);
      return reply.code(201).send(await addComment(app.db, project, key, actor, body));
    },
  );

  app.delete(
    `${comments}/:commentId`,
    {
      config: { permission: 'translate' },
      schema: {
        summary: 'Delete a comment',
        description: 'Another’s comment needs the permission to manage.',
        operationId: 'deleteComment',
        tags,
        params: KeyParams.extend({ commentId: NumberParam }),
        response: { 204: NoContent, 404: Problem },
      },
    },
    async (request, reply) => {
      const { project, actor, params } = request;
      const key = await findKey(app.db, project, params.id);
      const mayDeleteAny = hasPermission(request, 'manage');
      await deleteComment(app.db, key, params.commentId, { actor, mayDeleteAny });
      return reply.code(204).send(null);
    },
  );
}
