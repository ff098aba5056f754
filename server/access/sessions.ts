import type { CookieSerializeOptions } from '@fastify/cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ApiError, type Tx, type User } from '../platform/index.ts';
import { hashSecret, newSecret } from './secrets.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** The user for whom this request has started a session. */
    signedIn?: User;
  }
}

const COOKIE = 'localoom_session';
const LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

export function cookieOptions(request: FastifyRequest): CookieSerializeOptions {
  const secure =
    request.protocol === 'https' || request.server.config.publicUrl.startsWith('https:');
  return { path: '/', httpOnly: true, sameSite: 'lax', secure };
}

function sessionHash(request: FastifyRequest): string | undefined {
  const secret = request.server.parseCookie(request.headers.cookie ?? '')[COOKIE];
  return secret ? hashSecret(secret) : undefined;
}

export async function startSession(reply: FastifyReply, user: User): Promise<void> {
  if (user.disabled) {
    throw new ApiError(403, 'account-disabled', 'This account is disabled. Ask an admin.');
  }
  const { db } = reply.server;
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + LIFETIME_MS);
  await db.session.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  await db.session.create({ data: { secretHash: hashSecret(secret), userId: user.id, expiresAt } });
  await db.user.update({ where: { id: user.id }, data: { signedInAt: new Date() } });
  reply.request.signedIn = user;
  reply.setCookie(COOKIE, secret, { ...cookieOptions(reply.request), expires: expiresAt });
}

export async function findSessionUser(request: FastifyRequest): Promise<User | null> {
  const secretHash = sessionHash(request);
  if (!secretHash) return null;
  return request.server.db.user.findFirst({
    where: { disabled: false, sessions: { some: { secretHash, expiresAt: { gt: new Date() } } } },
  });
}

export async function endSessionsOf(db: Tx, userId: number): Promise<void> {
  await db.session.deleteMany({ where: { userId } });
}

export async function endSession(reply: FastifyReply): Promise<void> {
  const secretHash = sessionHash(reply.request);
  if (secretHash) await reply.server.db.session.deleteMany({ where: { secretHash } });
  reply.clearCookie(COOKIE, cookieOptions(reply.request));
}
