import {
  ApiError,
  inTransaction,
  lockProject,
  type Db,
  type Namespace,
  type Project,
  type Tx,
} from '../platform/index.ts';
import { unlessTaken } from './conflicts.ts';
import { markPending } from './pending.ts';
import type { NamespaceView } from './schemas/namespace.ts';

const LONGEST_NAME = 200;

const WITH_KEY_COUNT = { _count: { select: { keys: { where: { deletedAt: null } } } } } as const;

/** Why this cannot be a namespace, whose name becomes part of URLs and file paths. */
export function namespaceFault(name: string): string | undefined {
  if (name === '') return 'is empty';
  if (name.length > LONGEST_NAME) return `is over the limit of ${LONGEST_NAME} characters`;
  if (/[\p{Cc}\\]/u.test(name)) return 'contains a control character or a backslash';
  if (name.split('/').some((part) => ['', '.', '..'].includes(part))) {
    return 'has a part between slashes that is empty, “.” or “..”';
  }
  return undefined;
}

function refuseBadName(name: string): void {
  const fault = namespaceFault(name);
  if (!fault) return;
  throw new ApiError(422, 'invalid-namespace', `The namespace “${name.slice(0, 60)}” ${fault}.`);
}

/** Creates those that are missing. Gives their IDs by name. */
export async function ensureNamespaces(
  tx: Tx,
  project: Project,
  names: Iterable<string>,
): Promise<Map<string, number>> {
  const wanted = [...new Set(names)];
  wanted.forEach(refuseBadName);
  await tx.$executeRaw`
    INSERT INTO namespaces (project_id, name)
    SELECT ${project.id}, name FROM unnest(${wanted}::text[]) AS wanted(name)
    WHERE NOT EXISTS (SELECT FROM namespaces WHERE project_id = ${project.id} AND name = wanted.name)
    ON CONFLICT DO NOTHING`;
  const rows = await tx.$queryRaw<Pick<Namespace, 'id' | 'name'>[]>`
    SELECT id, name FROM namespaces WHERE project_id = ${project.id} AND name = ANY(${wanted}::text[])`;
  return new Map(rows.map((row) => [row.name, row.id]));
}

export async function listNamespaces(
  db: Db,
  project: Project,
  { after, take }: { after?: string; take: number },
): Promise<NamespaceView[]> {
  const rows = await db.namespace.findMany({
    where: { projectId: project.id, name: { gt: after } },
    include: WITH_KEY_COUNT,
    orderBy: { name: 'asc' },
    take,
  });
  return rows.map(({ id, name, _count }) => ({ id, name, keys: _count.keys }));
}

export async function createNamespace(
  db: Db,
  project: Project,
  name: string,
): Promise<NamespaceView> {
  refuseBadName(name);
  const write = db.namespace.create({ data: { projectId: project.id, name } });
  const { id } = await unlessNameTaken(write, name);
  return { id, name, keys: 0 };
}

export function renameNamespace(
  db: Db,
  project: Project,
  id: number,
  name: string,
): Promise<NamespaceView> {
  refuseBadName(name);
  return inTransaction(db, async (tx) => {
    await lockProject(tx, project.id);
    const namespace = await findNamespace(tx, project, id);
    await unlessNameTaken(tx.namespace.update({ where: { id }, data: { name } }), name);
    await markPending(tx, project);
    return { ...namespace, name };
  });
}

export function deleteNamespace(db: Db, project: Project, id: number): Promise<void> {
  return inTransaction(db, async (tx) => {
    await lockProject(tx, project.id);
    // Waits for a key that is just being added, which would otherwise be deleted unseen.
    await tx.$executeRaw`
      SELECT FROM namespaces WHERE id = ${id} AND project_id = ${project.id} FOR UPDATE`;
    const { name, keys } = await findNamespace(tx, project, id);
    if (keys > 0) {
      const detail = `The namespace “${name}” still has keys (${keys}). Move or delete them first.`;
      throw new ApiError(409, 'namespace-not-empty', detail);
    }
    await tx.namespace.delete({ where: { id } });
    await markPending(tx, project);
  });
}

async function findNamespace(tx: Tx, project: Project, id: number): Promise<NamespaceView> {
  const row = await tx.namespace.findFirst({
    where: { id, projectId: project.id },
    include: WITH_KEY_COUNT,
  });
  if (row) return { id, name: row.name, keys: row._count.keys };
  throw new ApiError(404, 'namespace-not-found', `The project has no namespace with the ID ${id}.`);
}

function unlessNameTaken(write: Promise<Namespace>, name: string): Promise<Namespace> {
  return unlessTaken(write, 'namespace-exists', `name: the namespace “${name}” already exists.`);
}
