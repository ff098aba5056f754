import {
  ApiError,
  type App,
  type Config,
  type Db,
  inTransaction,
  type Tx,
  type User,
} from '../../platform/index.ts';
import { createLink, invalidLink, spendLink, usableLink } from '../links.ts';
import { hashPassword } from '../passwords.ts';
import type { Link } from '../schemas.ts';
import { endSessionsOf } from '../sessions.ts';
import { signIn } from '../sign-in.ts';

/** Whoever knew the old password or holds a reset link is locked out from here on. */
async function storePassword(tx: Tx, userId: number, passwordHash: string): Promise<User> {
  await endSessionsOf(tx, userId);
  await tx.accountLink.deleteMany({ where: { purpose: 'reset', userId } });
  return tx.user.update({ where: { id: userId }, data: { passwordHash } });
}

export async function changePassword(
  { db, signInFailures }: Pick<App, 'db' | 'signInFailures'>,
  { id, email }: User,
  change: { currentPassword: string; password: string; address: string },
): Promise<User> {
  // A guess counts as a failed sign-in. It is no 401, since the session is still good.
  const attempt = { email, password: change.currentPassword, address: change.address };
  await signIn(db, signInFailures, attempt).catch((error: unknown) => {
    if (!(error instanceof ApiError) || error.status !== 401) throw error;
    throw new ApiError(422, 'wrong-password', 'The current password is wrong.');
  });
  const passwordHash = await hashPassword(change.password);
  return inTransaction(db, (tx) => storePassword(tx, id, passwordHash));
}

/** Replaces the user's earlier link. */
export async function createResetLink(db: Tx, config: Config, userId: number): Promise<Link> {
  await db.accountLink.deleteMany({ where: { purpose: 'reset', userId } });
  return createLink(db, config, { purpose: 'reset', userId });
}

export async function findResetLink(db: Db, secret: string): Promise<{ id: number; user: User }> {
  const link = await db.accountLink.findUnique({
    where: usableLink('reset', secret),
    include: { user: true },
  });
  if (!link?.user || link.user.disabled) throw invalidLink();
  return { id: link.id, user: link.user };
}

export async function resetPassword(db: Db, secret: string, password: string): Promise<User> {
  const link = await findResetLink(db, secret);
  const passwordHash = await hashPassword(password);
  return inTransaction(db, async (tx) => {
    await spendLink(tx, link.id);
    return storePassword(tx, link.user.id, passwordHash);
  });
}
