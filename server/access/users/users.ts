import {
  ApiError,
  type Db,
  inTransaction,
  numericCursor,
  type Page,
  type PageQuery,
  toPage,
  type Tx,
  type User,
} from '../../platform/index.ts';
import { endSessionsOf } from '../sessions.ts';
import type { Account, UserChange } from './schemas.ts';

export function toAccount(user: User): Account {
  const { id, email, name, admin, disabled, signedInAt } = user;
  const methods = { hasPassword: user.passwordHash !== null, hasSso: user.ssoIdentity !== null };
  return { id, email, name, admin, disabled, signedInAt, ...methods };
}

export async function findUser(db: Tx, id: number): Promise<User> {
  const user = await db.user.findUnique({ where: { id } });
  if (!user) throw new ApiError(404, 'user-not-found', `There is no user ${id}.`);
  return user;
}

export async function listUsers(db: Db, query: PageQuery): Promise<Page<Account>> {
  const rows = await db.user.findMany({
    where: { id: { gt: numericCursor(query.cursor) } },
    orderBy: { id: 'asc' },
    take: query.limit + 1,
  });
  return toPage(rows.map(toAccount), query.limit, (user) => user.id);
}

async function requireAnotherAdmin(tx: Tx, id: number): Promise<void> {
  // Locked, so that two admins cannot remove each other at the same moment.
  const admins = await tx.$queryRaw<{ id: number }[]>`
    SELECT id FROM users WHERE admin AND NOT disabled ORDER BY id FOR NO KEY UPDATE`;
  if (admins.length === 1 && admins[0]?.id === id) {
    throw new ApiError(409, 'last-admin', 'This is the only admin. Make someone else one first.');
  }
}

export function changeUser(db: Db, id: number, change: UserChange): Promise<Account> {
  return inTransaction(db, async (tx) => {
    const { admin } = await findUser(tx, id);
    if (change.disabled || (admin && change.admin === false)) {
      await requireAnotherAdmin(tx, id);
      await tx.accountLink.deleteMany({ where: { userId: id } });
    }
    if (change.disabled) await endSessionsOf(tx, id);
    return toAccount(await tx.user.update({ where: { id }, data: change }));
  });
}

export function deleteUser(db: Db, id: number): Promise<Account> {
  return inTransaction(db, async (tx) => {
    await findUser(tx, id);
    await requireAnotherAdmin(tx, id);
    return toAccount(await tx.user.delete({ where: { id } }));
  });
}
