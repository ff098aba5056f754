import { randomUUID } from 'node:crypto';
import { hashSecret, newSecret } from '../access/secrets.ts';
import type { Role, User } from '../platform/index.ts';
import { requestsTo, type SendRequest } from './request.ts';
import type { Service } from './service.ts';

interface AccountOptions {
  admin?: boolean;
  member?: { project: string; role: Role; locales?: string[] };
}

/** A new user with a session. `request` sends its cookie. */
export async function createAccount(
  { app, db }: Service,
  { admin = false, member }: AccountOptions = {},
): Promise<{ user: User; request: SendRequest }> {
  const secret = newSecret();
  const name = member?.role ?? (admin ? 'admin' : 'user');
  const user = await db.user.create({
    data: {
      name,
      email: `${name}-${randomUUID()}@example.org`,
      admin,
      sessions: {
        create: { secretHash: hashSecret(secret), expiresAt: new Date(Date.now() + 3_600_000) },
      },
      memberships: member && {
        create: { ...member, project: { connect: { slug: member.project } } },
      },
    },
  });
  return { user, request: requestsTo(app, { cookie: `localoom_session=${secret}` }) };
}
