import { ApiError, type Member, type Prisma, type Project, type Tx } from '../platform/index.ts';
import type { Actor } from './actor.ts';

export type Membership = Pick<Member, 'role' | 'locales'>;

export function readableProjects(actor: Actor): Prisma.ProjectWhereInput {
  const conditions: Prisma.ProjectWhereInput[] = [];
  if (actor.projectId !== undefined) conditions.push({ id: actor.projectId });
  if (!actor.ownsEveryProject) conditions.push({ members: { some: { userId: actor.userId } } });
  return { AND: conditions };
}

/** A stranger cannot tell a project from one that does not exist. */
export async function findMembership(
  db: Tx,
  actor: Actor,
  slug: string,
): Promise<{ project: Project; membership: Membership }> {
  const project = await db.project.findFirst({ where: { slug, ...readableProjects(actor) } });
  if (!project) {
    const detail = `There is no project "${slug}", or you have no access to it.`;
    throw new ApiError(404, 'project-not-found', detail);
  }
  if (actor.ownsEveryProject) return { project, membership: { role: 'owner', locales: [] } };

  const membership = await db.member.findFirstOrThrow({
    where: { projectId: project.id, userId: actor.userId },
    select: { role: true, locales: true },
  });
  return { project, membership };
}

/** Makes the creator of a project its owner. */
export async function addOwner(tx: Tx, projectId: number, { userId }: Actor): Promise<void> {
  if (userId !== undefined) await tx.member.create({ data: { projectId, userId, role: 'owner' } });
}
