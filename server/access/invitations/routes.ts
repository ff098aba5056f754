import { z } from 'zod';
import { type App, NumberParam, pageOf, PageQuery, Problem } from '../../platform/index.ts';
import { Done, LinkSecret, ProjectParams, User } from '../schemas.ts';
import { findSessionUser, startSession } from '../sessions.ts';
import { invite, listInvitations, withdrawInvitation } from './invitations.ts';
import { acceptInvitation, describeInvitation, findInvitation } from './joining.ts';
import {
  Acceptance,
  CreatedInvitation,
  Invitation,
  InvitationOffer,
  InvitationRequest,
} from './schemas.ts';

const tags = ['Members'];

export async function invitationRoutes(app: App): Promise<void> {
  app.get(
    '/projects/:slug/invitations',
    {
      config: { permission: 'manage' },
      schema: {
        summary: 'List the invitations that nobody has accepted, newest first',
        operationId: 'listInvitations',
        tags,
        params: ProjectParams,
        querystring: PageQuery,
        response: { 200: pageOf(Invitation) },
      },
    },
    ({ project, query }) => listInvitations(app.db, project.id, query),
  );

  app.post(
    '/projects/:slug/invitations',
    {
      config: { permission: 'manage' },
      schema: {
        summary: 'Invite someone',
        description:
          'No mail is sent: pass the link on. It replaces an earlier one for the address.',
        operationId: 'createInvitation',
        tags,
        params: ProjectParams,
        body: InvitationRequest,
        response: { 201: CreatedInvitation, 409: Problem, 422: Problem },
      },
    },
    async ({ actor, project, body }, reply) =>
      reply.code(201).send(await invite(app, actor, project.id, body)),
  );

  app.delete(
    '/projects/:slug/invitations/:id',
    {
      config: { permission: 'manage' },
      schema: {
        summary: 'Withdraw an invitation',
        operationId: 'withdrawInvitation',
        tags,
        params: ProjectParams.extend({ id: NumberParam }),
        response: { 204: Done },
      },
    },
    async (request, reply) => {
      request.subject = await withdrawInvitation(app.db, request.project.id, request.params.id);
      return reply.code(204).send();
    },
  );
}

export async function joiningRoutes(app: App): Promise<void> {
  app.post(
    '/invitation/lookup',
    {
      config: { permission: 'public' },
      schema: {
        summary: 'See what an invitation link offers',
        operationId: 'lookUpInvitation',
        tags,
        body: z.object({ secret: LinkSecret }),
        response: { 200: InvitationOffer, 403: Problem },
      },
    },
    ({ body }) => describeInvitation(app.db, body.secret),
  );

  app.post(
    '/invitation',
    {
      config: { permission: 'public' },
      schema: {
        summary: 'Accept an invitation, and sign in',
        operationId: 'acceptInvitation',
        tags,
        body: Acceptance,
        response: { 200: User, 403: Problem, 409: Problem },
      },
    },
    async (request, reply) => {
      const { secret, account } = request.body;
      const invitation = await findInvitation(app.db, secret);
      const visitor = await findSessionUser(request);
      const user = await acceptInvitation(app.db, invitation, { account, visitor });
      await startSession(reply, user);
      Object.assign(request, { project: invitation.project, subject: invitation });
      return user;
    },
  );
}
