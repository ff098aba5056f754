import type { FastifyReply, FastifyRequest, RouteOptions } from 'fastify';
import type { App } from '../../platform/index.ts';
import { isReading } from '../csrf.ts';
import { detailsOf } from './details.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** False keeps a route out of the activity log. */
    activity?: false;
  }

  interface FastifyRequest {
    /** What the activity log takes names from. It is the response, unless the route sets it. */
    subject?: unknown;
  }
}

/** By operation ID. */
export const summaries = new Map([['recoverAdmin', 'Recover an admin from the command line']]);

function isDryRun({ query, body }: FastifyRequest): boolean {
  return [query, body].some((part) => (part as { dryRun?: unknown } | undefined)?.dryRun === true);
}

async function record(request: FastifyRequest, reply: FastifyReply, action: string): Promise<void> {
  const author = request.signedIn?.name ?? request.actor?.name;
  const isChange = !isReading(request) || request.signedIn;
  if (author === undefined || !isChange || reply.statusCode >= 400 || isDryRun(request)) return;

  const { db } = request.server;
  const { url = '', config } = request.routeOptions;
  const { slug, ...params } = request.params as Record<string, unknown>;
  // A deleted project takes its log with it, so that entry goes to the installation's.
  const isProjectGone = request.method === 'DELETE' && url.endsWith('/:slug');
  const details = isProjectGone
    ? detailsOf({ slug, name: request.project.name })
    : detailsOf(request.body, params, request.subject);
  if (url.includes('/keys/:id')) details.key = String(params.id);

  const projectId = isProjectGone ? undefined : request.project?.id;
  const restricted = config.permission === 'manage';
  await db.activity.createMany({ data: { projectId, author, action, details, restricted } });
}

function addHooks(route: RouteOptions, action: string): void {
  route.preSerialization = [
    ...[route.preSerialization ?? []].flat(),
    async (request, _reply, payload) => {
      request.subject ??= payload;
      return payload;
    },
  ];
  // Before the response leaves, so that its receiver finds the entry.
  route.onSend = [
    ...[route.onSend ?? []].flat(),
    async (request, reply, payload) => {
      await record(request, reply, action).catch((error: unknown) => {
        request.log.error({ req: request, err: error }, 'The change was made, but not logged');
      });
      return payload;
    },
  ];
}

/** Logs each change and sign-in through the routes that are added from now on. */
export function logActivity(app: App): void {
  app.decorateRequest('subject');
  app.decorateRequest('signedIn');
  app.addHook('onRoute', (route) => {
    const { operationId, summary } = route.schema ?? {};
    const { permission, activity = true } = route.config ?? {};
    if (!operationId || !activity || permission === 'read') return;
    summaries.set(operationId, summary ?? operationId);
    addHooks(route, operationId);
  });
}
