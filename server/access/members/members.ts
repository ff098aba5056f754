import {
  ApiError,
  type Db,
  inTransaction,
  numericCursor,
  type Page,
  type PageQuery,
  type Prisma,
  toPage,
  type Tx,
} from '../../platform/index.ts';
import type { Actor } from '../actor.ts';
import { hasLocaleLimits } from '../permissions.ts';
import { checkGrant } from './grant.ts';
import type { Grant, Member } from './schemas.ts';

type MemberId = Prisma.MemberProjectIdUserIdCompoundUniqueInput;

const include = { user: true };

function toMember({
  user,
  role,
  locales,
}: Prisma.MemberGetPayload<{ include: typeof include }>): Member {
  return {
    id: user.id,
    name: user.name,
    email: user.email,
    disabled: user.disabled,
    role,
    locales,
  };
}

export async function listMembers(
  db: Db,
  projectId: number,
  query: PageQuery,
): Promise<Page<Member>> {
  const rows = await db.member.findMany({
    where: { projectId, userId: { gt: numericCursor(query.cursor) } },
    include,
    orderBy: { userId: 'asc' },
    take: query.limit + 1,
  });
  return toPage(rows.map(toMember), query.limit, (member) => member.id);
}

/** Two owners who remove each other at the same moment take turns. */
async function lockMember(tx: Tx, id: MemberId): Promise<Member> {
  await tx.$executeRaw`
    SELECT FROM members WHERE project_id = ${id.projectId} ORDER BY user_id FOR UPDATE`;
  const row = await tx.member.findUnique({ where: { projectId_userId: id }, include });
  if (!row) throw new ApiError(404, 'member-not-found', `The project has no member ${id.userId}.`);
  return toMember(row);
}

async function endOwnership(tx: Tx, actor: Actor, { projectId, userId }: MemberId): Promise<void> {
  const others = { projectId, role: 'owner', userId: { not: userId } } as const;
  // An admin can still manage a project that has no owner.
  if (!actor.ownsEveryProject && (await tx.member.count({ where: others })) === 0) {
    throw new ApiError(409, 'last-owner', 'A project needs an owner. Make someone else one first.');
  }
  // Otherwise a link that they kept would let them back in.
  await tx.accountLink.deleteMany({ where: { purpose: 'invitation', projectId, userId } });
}

export function changeMember(
  db: Db,
  actor: Actor,
  id: MemberId,
  change: Partial<Grant>,
): Promise<Member> {
  return inTransaction(db, async (tx) => {
    const member = await lockMember(tx, id);
    const role = change.role ?? member.role;
    const grant = change.locales
      ? await checkGrant(tx, id.projectId, { role, locales: change.locales })
      : { role, locales: hasLocaleLimits(role) ? member.locales : [] };
    if (member.role === 'owner' && role !== 'owner') await endOwnership(tx, actor, id);
    await tx.member.update({ where: { projectId_userId: id }, data: grant });
    return { ...member, ...grant };
  });
}

export function removeMember(db: Db, actor: Actor, id: MemberId): Promise<Member> {
  return inTransaction(db, async (tx) => {
    const member = await lockMember(tx, id);
    if (member.role === 'owner') await endOwnership(tx, actor, id);
    await tx.member.delete({ where: { projectId_userId: id } });
    return member;
  });
}

export async function leaveProject(db: Db, actor: Actor, projectId: number): Promise<void> {
  const { userId } = actor;
  if (userId === undefined) {
    throw new ApiError(404, 'member-not-found', 'The admin token is no member of a project.');
  }
  await removeMember(db, actor, { projectId, userId });
}
