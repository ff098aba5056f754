import {
  ApiError,
  type Db,
  inTransaction,
  type Project,
  type Tx,
  type User,
} from '../../platform/index.ts';
import { invalidLink, spendLink, usableLink } from '../links.ts';
import { hashPassword } from '../passwords.ts';
import { toInvitation } from './invitations.ts';
import type { Acceptance, Invitation, InvitationOffer } from './schemas.ts';

export type OpenInvitation = Invitation & { project: Project };

export async function findInvitation(db: Tx, secret: string): Promise<OpenInvitation> {
  const link = await db.accountLink.findUnique({
    where: usableLink('invitation', secret),
    include: { project: true },
  });
  if (!link?.project) throw invalidLink();
  return { ...toInvitation(link), project: link.project };
}

export async function findInvitationsOf(db: Tx, email: string): Promise<OpenInvitation[]> {
  const links = await db.accountLink.findMany({
    where: { purpose: 'invitation', email, expiresAt: { gt: new Date() } },
    include: { project: true },
  });
  return links.flatMap((link) =>
    link.project ? { ...toInvitation(link), project: link.project } : [],
  );
}

export async function describeInvitation(db: Db, secret: string): Promise<InvitationOffer> {
  const invitation = await findInvitation(db, secret);
  const hasAccount = (await db.user.count({ where: { email: invitation.email } })) > 0;
  return { ...invitation, hasAccount };
}

export async function join(tx: Tx, invitation: OpenInvitation, userId: number): Promise<void> {
  const { id, project, role, locales } = invitation;
  await spendLink(tx, id);
  await tx.member.createMany({
    data: { projectId: project.id, userId, role, locales },
    skipDuplicates: true,
  });
}

/** Whoever invites also holds the link, so it never opens an account that exists. */
export async function acceptInvitation(
  db: Db,
  invitation: OpenInvitation,
  { account, visitor }: Pick<Acceptance, 'account'> & { visitor: User | null },
): Promise<User> {
  const { email } = invitation;
  if (visitor?.email === email) {
    await inTransaction(db, (tx) => join(tx, invitation, visitor.id));
    return visitor;
  }

  const signInFirst = new ApiError(409, 'account-exists', `Sign in as ${email} to accept this.`);
  if (await db.user.findUnique({ where: { email } })) throw signInFirst;
  if (!account) {
    const detail = `body.account: Required, because ${email} has no account yet.`;
    throw new ApiError(400, 'invalid-request', detail);
  }
  const data = { email, name: account.name, passwordHash: await hashPassword(account.password) };
  return inTransaction(db, async (tx) => {
    const [user] = await tx.user.createManyAndReturn({ data, skipDuplicates: true });
    if (!user) throw signInFirst;
    await join(tx, invitation, user.id);
    return user;
  });
}
