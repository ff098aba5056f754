import type { FastifyRequest, RouteOptions } from 'fastify';
import { canonicalLocale } from '../../core/locale/index.ts';
import { ApiError, type App, type Project } from '../platform/index.ts';
import { type Actor, authenticate } from './actor.ts';
import { isReading } from './csrf.ts';
import { findMembership, type Membership } from './membership.ts';
import {
  hasLocaleLimits,
  isProjectPermission,
  type Permission,
  type ProjectPermission,
  ROLE_PERMISSIONS,
} from './permissions.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    permission?: Permission;
  }

  interface FastifyRequest {
    /** Set on every route that is not public. */
    actor: Actor;
    /** Set, like `membership`, on routes with `:slug`. */
    project: Project;
    membership: Membership;
  }
}

function findObstacle(
  { actor, project, membership: { role, locales } }: FastifyRequest,
  permission: ProjectPermission,
  locale?: string,
): string | undefined {
  if (!ROLE_PERMISSIONS[role].includes(permission)) {
    return `This needs the permission "${permission}", which the role ${role} lacks.`;
  }
  if (!actor.scopes.includes(permission)) {
    return `This needs the scope "${permission}", which the token lacks.`;
  }
  if (!hasLocaleLimits(role) || permission === 'read' || locale === undefined) return undefined;

  const code = canonicalLocale(locale) ?? locale;
  if (locales.includes(code)) return undefined;
  if (locales.length > 0) return `You may ${permission} only ${locales.join(', ')}, not ${locale}.`;
  // The source decides which arguments the app must supply, so it is never granted by default.
  if (code !== project.sourceLocale) return undefined;
  return `You may ${permission} the target locales, not the source locale ${code}.`;
}

/** For routes with `:slug`, whose needs depend on the body or the query. */
export function requirePermission(
  request: FastifyRequest,
  permission: ProjectPermission,
  locale?: string,
): void {
  const obstacle = findObstacle(request, permission, locale);
  if (obstacle) throw new ApiError(403, 'forbidden', obstacle);
}

export function hasPermission(
  request: FastifyRequest,
  permission: ProjectPermission,
  locale?: string,
): boolean {
  return !findObstacle(request, permission, locale);
}

async function authorize(request: FastifyRequest, permission: Permission): Promise<void> {
  const actor = await authenticate(request);
  request.actor = actor;
  const { slug, locale } = request.params as { slug?: string; locale?: string };
  if (slug !== undefined)
    Object.assign(request, await findMembership(request.server.db, actor, slug));

  if (isProjectPermission(permission)) return requirePermission(request, permission, locale);
  if (permission === 'admin' && !actor.admin) {
    const detail = 'This needs an admin, or an admin\'s token with the scope "admin".';
    throw new ApiError(403, 'forbidden', detail);
  }
  if (!isReading(request) && (actor.projectId !== undefined || !actor.scopes.includes('manage'))) {
    const detail = 'This needs a token with the scope "manage" that is not limited to a project.';
    throw new ApiError(403, 'forbidden', detail);
  }
}

function declaredPermission({ method, url, config }: RouteOptions): Permission {
  const permission = config?.permission;
  if (!permission) throw new Error(`${method} ${url} declares no permission.`);
  if (isProjectPermission(permission) && !/\/:slug(\/|$)/.test(url)) {
    throw new Error(`${method} ${url} declares "${permission}", but has no :slug.`);
  }
  return permission;
}

/** Closes every route that is added from now on. The check runs before a body is read. */
export function guardRoutes(app: App): void {
  app.decorateRequest('actor');
  app.decorateRequest('project');
  app.decorateRequest('membership');
  app.addHook('onRoute', (route) => {
    const permission = declaredPermission(route);
    if (permission === 'public') return;
    route.onRequest = [
      async (request, reply) => {
        reply.header('cache-control', 'no-store');
        await authorize(request, permission);
      },
      ...[route.onRequest ?? []].flat(),
    ];
  });
}
