import { type App, NumberParam, pageOf, PageQuery, Problem } from '../../platform/index.ts';
import { hasPermission } from '../guard.ts';
import { PROJECT_PERMISSIONS } from '../permissions.ts';
import { Done, ProjectParams } from '../schemas.ts';
import { changeMember, leaveProject, listMembers, removeMember } from './members.ts';
import { Member, MemberChange, Membership } from './schemas.ts';

const tags = ['Members'];
const MemberParams = ProjectParams.extend({ id: NumberParam });

export async function memberRoutes(app: App): Promise<void> {
  app.get(
    '/projects/:slug/membership',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Get your role and what it lets you do',
        operationId: 'getMembership',
        tags,
        params: ProjectParams,
        response: { 200: Membership },
      },
    },
    async (request) => ({
      ...request.membership,
      permissions: PROJECT_PERMISSIONS.filter((permission) => hasPermission(request, permission)),
    }),
  );

  app.delete(
    '/projects/:slug/membership',
    {
      // Any role may, but not with a token that is limited to less than its user's rights.
      config: { permission: 'signed-in' },
      schema: {
        summary: 'Leave the project',
        operationId: 'leaveProject',
        tags,
        params: ProjectParams,
        response: { 204: Done, 409: Problem },
      },
    },
    async ({ actor, project }, reply) => {
      await leaveProject(app.db, actor, project.id);
      return reply.code(204).send();
    },
  );

  app.get(
    '/projects/:slug/members',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List the members',
        operationId: 'listMembers',
        tags,
        params: ProjectParams,
        querystring: PageQuery,
        response: { 200: pageOf(Member) },
      },
    },
    ({ project, query }) => listMembers(app.db, project.id, query),
  );

  app.patch(
    '/projects/:slug/members/:id',
    {
      config: { permission: 'manage' },
      schema: {
        summary: 'Change a member’s role or locales',
        operationId: 'updateMember',
        tags,
        params: MemberParams,
        body: MemberChange,
        response: { 200: Member, 409: Problem, 422: Problem },
      },
    },
    ({ actor, project, params, body }) =>
      changeMember(app.db, actor, { projectId: project.id, userId: params.id }, body),
  );

  app.delete(
    '/projects/:slug/members/:id',
    {
      config: { permission: 'manage' },
      schema: {
        summary: 'Remove a member',
        operationId: 'removeMember',
        tags,
        params: MemberParams,
        response: { 204: Done, 409: Problem },
      },
    },
    async (request, reply) => {
      const id = { projectId: request.project.id, userId: request.params.id };
      request.subject = await removeMember(app.db, request.actor, id);
      return reply.code(204).send();
    },
  );
}
