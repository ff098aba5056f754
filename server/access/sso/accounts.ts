import { ApiError, type Db, inTransaction, type User } from '../../platform/index.ts';
import { findInvitation, findInvitationsOf, join } from '../invitations/joining.ts';
import { Name } from '../schemas.ts';
import type { Identity } from './provider.ts';

function accountExists(): ApiError {
  return new ApiError(409, 'account-exists', 'The address has an account that is not connected.');
}

export async function connectIdentity(db: Db, user: User, { id }: Identity): Promise<User> {
  if (await db.user.findFirst({ where: { ssoIdentity: id, id: { not: user.id } } })) {
    throw new ApiError(409, 'identity-taken', 'This sign-on belongs to another account.');
  }
  return db.user.update({ where: { id: user.id }, data: { ssoIdentity: id } });
}

/**
 * A new account needs an invitation: its link, or a verified address that was invited. An account
 * that exists is never matched by address, since whoever invited that address may have made it.
 */
export function accountFor(db: Db, identity: Identity, invitationSecret?: string): Promise<User> {
  return inTransaction(db, async (tx) => {
    const known = await tx.user.findUnique({ where: { ssoIdentity: identity.id } });
    if (known) return known;

    const { verifiedEmail } = identity;
    const held = invitationSecret ? await findInvitation(tx, invitationSecret) : undefined;
    const email = held?.email ?? verifiedEmail;
    if (email && (await tx.user.findUnique({ where: { email } }))) throw accountExists();
    const invitations = held ? [held] : email ? await findInvitationsOf(tx, email) : [];
    if (!email || invitations.length === 0) {
      throw new ApiError(403, 'not-invited', 'Nobody has invited this person.');
    }

    const name = Name.safeParse(identity.name).data ?? email.slice(0, email.indexOf('@'));
    const user = await tx.user.create({ data: { email, name, ssoIdentity: identity.id } });
    for (const invitation of invitations) await join(tx, invitation, user.id);
    return user;
  });
}
