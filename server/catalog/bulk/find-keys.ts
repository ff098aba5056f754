import { toCompactId, toKeyNumber } from '../../../core/ids/compact-id.ts';
import type { Key, Project, Tx } from '../../platform/index.ts';
import type { Skipped } from '../schemas/bulk.ts';

export function skip({ number }: Pick<Key, 'number'>, reason: Skipped['reason']): Skipped {
  return { id: toCompactId(number), reason };
}

/** The keys with these compact IDs, newest first, and the IDs that name none. */
export async function findKeys(
  tx: Tx,
  project: Project,
  ids: string[],
  { deleted = false } = {},
): Promise<{ keys: Key[]; skipped: Skipped[] }> {
  const keys = await tx.key.findMany({
    where: {
      projectId: project.id,
      number: { in: ids.flatMap((id) => toKeyNumber(id) ?? []) },
      deletedAt: deleted ? { not: null } : null,
    },
    orderBy: { number: 'desc' },
  });
  const found = new Set(keys.map(({ number }) => toCompactId(number)));
  const unknown = [...new Set(ids)].filter((id) => !found.has(id));
  return { keys, skipped: unknown.map((id) => ({ id, reason: 'key-not-found' })) };
}
