import { toKeyNumber } from '../../core/ids/compact-id.ts';
import { ApiError, type Key, type Project, type Tx } from '../platform/index.ts';

/** By compact ID only: a key whose name is spelled the same is another key. */
export async function findKey(db: Tx, project: Project, id: string): Promise<Key> {
  const number = toKeyNumber(id);
  const key =
    number &&
    (await db.key.findFirst({ where: { projectId: project.id, number, deletedAt: null } }));
  if (key) return key;
  throw keyNotFound(id);
}

export function keyNotFound(id: string): ApiError {
  return new ApiError(404, 'key-not-found', `The project has no key with the compact ID “${id}”.`);
}
