import {
  ApiError,
  type Config,
  type Db,
  inTransaction,
  type Tx,
  type User,
} from '../platform/index.ts';
import { createLink, usableLink } from './links.ts';
import { hashPassword } from './passwords.ts';
import type { SetupRequest } from './schemas.ts';

export async function isSetupNeeded(db: Tx): Promise<boolean> {
  return !(await db.user.findFirst({ select: { id: true } }));
}

/** A link that creates the first account, while there is none. Other replicas' links stay valid. */
export async function createSetupLink(db: Db, config: Config): Promise<string | undefined> {
  if (!(await isSetupNeeded(db))) return undefined;
  return (await createLink(db, config, { purpose: 'setup' })).url;
}

async function requireSetupLink(db: Tx, secret: string): Promise<void> {
  const link = await db.accountLink.findUnique({ where: usableLink('setup', secret) });
  if (!(await isSetupNeeded(db))) {
    throw new ApiError(409, 'already-set-up', 'The first account exists already. Sign in.');
  }
  if (!link) {
    const detail = 'This link is wrong or has expired. The server prints a new one when it starts.';
    throw new ApiError(403, 'invalid-link', detail);
  }
}

export async function createFirstAccount(
  db: Db,
  { secret, email, name, password }: SetupRequest,
): Promise<User> {
  await requireSetupLink(db, secret);
  const passwordHash = await hashPassword(password);
  return inTransaction(db, async (tx) => {
    // Of two requests at once, the second must see the first one's account.
    await tx.$executeRaw`LOCK TABLE users IN EXCLUSIVE MODE`;
    await requireSetupLink(tx, secret);
    await tx.accountLink.deleteMany({ where: { purpose: 'setup' } });
    return tx.user.create({ data: { email, name, passwordHash, admin: true } });
  });
}
