import type { FastifyRequest } from 'fastify';
import { ApiError, type Db, type User } from '../platform/index.ts';
import { refuseCrossOrigin } from './csrf.ts';
import { type Scope, SCOPES, withImpliedScopes } from './permissions.ts';
import { hashSecret, isSameSecret } from './secrets.ts';
import { findSessionUser } from './sessions.ts';

/** Who makes a request. */
export interface Actor {
  /** What `author` columns store. */
  name: string;
  userId?: number;
  /** Has every right. False for an admin's limited token. */
  admin: boolean;
  /** Counts as an owner in every project, within `scopes` and `projectId`. */
  ownsEveryProject: boolean;
  scopes: readonly Scope[];
  /** The only project that a token reaches. */
  projectId?: number;
  via: 'session' | 'token' | 'admin-token';
}

const ADMIN_TOKEN_ACTOR: Actor = {
  name: 'Admin token',
  admin: true,
  ownsEveryProject: true,
  scopes: SCOPES,
  via: 'admin-token',
};

/** A token's last use is kept this roughly, so that a read seldom writes. */
const LAST_USE_PRECISION_MS = 60_000;

function sessionActor({ id, name, admin }: User): Actor {
  return { name, userId: id, admin, ownsEveryProject: admin, scopes: SCOPES, via: 'session' };
}

async function tokenActor(db: Db, secret: string): Promise<Actor> {
  const now = new Date();
  const token = await db.token.findUnique({
    where: { secretHash: hashSecret(secret) },
    include: { user: true },
  });
  if (!token) throw new ApiError(401, 'invalid-token', 'The token is unknown or was revoked.');
  if (token.user?.disabled) {
    throw new ApiError(401, 'account-disabled', 'The account that made this token is disabled.');
  }
  if (token.expiresAt && token.expiresAt <= now) {
    const detail = `The token expired at ${token.expiresAt.toISOString()}.`;
    throw new ApiError(401, 'token-expired', detail);
  }
  if (now.getTime() - (token.lastUsedAt?.getTime() ?? 0) > LAST_USE_PRECISION_MS) {
    await db.token.updateMany({ where: { id: token.id }, data: { lastUsedAt: now } });
  }

  // Only LOCALOOM_ADMIN_TOKEN makes tokens without a user.
  const ownsEveryProject = token.user?.admin ?? true;
  const scopes = withImpliedScopes(token.scopes);
  return {
    name: token.user?.name ?? token.name,
    userId: token.user?.id,
    admin: ownsEveryProject && scopes.includes('admin') && token.projectId === null,
    ownsEveryProject,
    scopes,
    projectId: token.projectId ?? undefined,
    via: 'token',
  };
}

export async function authenticate(request: FastifyRequest): Promise<Actor> {
  const { db, config } = request.server;
  // Another scheme, such as a proxy's Basic, is not meant for us.
  const bearer = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  if (bearer) {
    const isAdminToken = config.adminToken && isSameSecret(bearer, config.adminToken);
    return isAdminToken ? ADMIN_TOKEN_ACTOR : tokenActor(db, bearer);
  }

  const user = await findSessionUser(request);
  if (!user) {
    const detail = 'Sign in, or send a token as `Authorization: Bearer <token>`.';
    throw new ApiError(401, 'not-signed-in', detail);
  }
  refuseCrossOrigin(request);
  return sessionActor(user);
}
