import {
  type AccountLink,
  ApiError,
  type App,
  type Db,
  inTransaction,
  numericCursor,
  type Page,
  type PageQuery,
  toPage,
} from '../../platform/index.ts';
import type { Actor } from '../actor.ts';
import { createLink } from '../links.ts';
import { checkGrant } from '../members/grant.ts';
import type { CreatedInvitation, Invitation, InvitationRequest } from './schemas.ts';

const purpose = 'invitation';

export function toInvitation({ id, email, role, locales, expiresAt }: AccountLink): Invitation {
  return { id, email: email ?? '', role: role ?? 'viewer', locales, expiresAt };
}

export async function listInvitations(
  db: Db,
  projectId: number,
  query: PageQuery,
): Promise<Page<Invitation>> {
  const rows = await db.accountLink.findMany({
    where: { purpose, projectId, id: { lt: numericCursor(query.cursor) } },
    orderBy: { id: 'desc' },
    take: query.limit + 1,
  });
  return toPage(rows.map(toInvitation), query.limit, (invitation) => invitation.id);
}

/** Replaces an earlier invitation of the same address. */
export function invite(
  { db, config }: Pick<App, 'db' | 'config'>,
  { userId }: Actor,
  projectId: number,
  { email, role, locales = [] }: InvitationRequest,
): Promise<CreatedInvitation> {
  return inTransaction(db, async (tx) => {
    const grant = await checkGrant(tx, projectId, { role, locales });
    if (await tx.member.findFirst({ where: { projectId, user: { email } } })) {
      throw new ApiError(409, 'already-member', `${email} is a member already.`);
    }
    await tx.accountLink.deleteMany({ where: { purpose, projectId, email } });
    const link = await createLink(tx, config, { purpose, projectId, userId, email, ...grant });
    return { ...link, ...grant, email };
  });
}

export async function withdrawInvitation(
  db: Db,
  projectId: number,
  id: number,
): Promise<Invitation> {
  const where = { purpose, projectId, id } as const;
  const link = await db.accountLink.findFirst({ where });
  if (!link) throw new ApiError(404, 'invitation-not-found', `There is no invitation ${id}.`);
  await db.accountLink.deleteMany({ where });
  return toInvitation(link);
}
