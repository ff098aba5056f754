import {
  ApiError,
  inTransaction,
  type Db,
  type Key,
  type Project,
  type Tx,
} from '../platform/index.ts';
import { unlessTaken } from './conflicts.ts';
import { ensureKeys, nameHash } from './ensure-keys.ts';
import { lockKey } from './key-lock.ts';
import { findLocale } from './locales.ts';
import { ensureNamespaces } from './namespaces.ts';
import { markPending } from './pending.ts';
import { recheckTranslations } from './recheck.ts';
import type { KeyChange, KeyInput } from './schemas/key.ts';
import { markKeysUnindexed } from './search/backlog.ts';
import { problemsOf, refuseErrors } from './translations.ts';
import { writeTranslations } from './write-translations.ts';
import { findKey } from './find-key.ts';

/** Gives the new key's number. */
export function createKey(
  db: Db,
  project: Project,
  author: string,
  { namespace, source, ...details }: KeyInput,
): Promise<number> {
  if (source !== undefined) {
    refuseErrors('source', problemsOf(project, project.sourceLocale, source));
  }
  return inTransaction(db, async (tx) => {
    const namespaceId = await namespaceIdOf(tx, project, namespace);
    const [key] = await ensureKeys(tx, project, [{ ...details, namespaceId }]);
    if (!key?.created) throw new ApiError(409, 'key-exists', nameTaken(details.name));

    if (source !== undefined) {
      const locale = await findLocale(tx, project, project.sourceLocale);
      const change = { keyId: key.id, localeId: locale.id, text: source, broken: false };
      await writeTranslations(tx, project, [change], { author, origin: 'edit' });
    }
    return key.number;
  });
}

export function updateKey(
  db: Db,
  project: Project,
  id: string,
  { namespace, ...change }: KeyChange,
): Promise<Key> {
  return inTransaction(db, async (tx) => {
    const key = await findKey(tx, project, id);
    await lockKey(tx, key.id, 'exclusive');
    const write = tx.key.updateManyAndReturn({
      where: { id: key.id, deletedAt: null },
      data: {
        ...change,
        nameHash: change.name === undefined ? undefined : nameHash(change.name),
        namespaceId:
          namespace === undefined ? undefined : await namespaceIdOf(tx, project, namespace),
      },
    });
    await unlessTaken(write, 'key-exists', nameTaken(change.name ?? key.name));

    if (change.declaredArguments) await recheckTranslations(tx, project, [key.id]);
    if (change.name !== undefined || namespace !== undefined || change.declaredArguments) {
      await markPending(tx, project, { keyNumbers: [key.number] });
    } else if (change.description !== undefined) {
      await markKeysUnindexed(tx, project, [key.number]);
    }
    return key;
  });
}

/** The row and its texts stay, and its compact ID is never given again. Its name is free. */
export function deleteKey(db: Db, project: Project, id: string): Promise<void> {
  return inTransaction(db, async (tx) => {
    const key = await findKey(tx, project, id);
    await tx.key.update({ where: { id: key.id }, data: { deletedAt: new Date(), nameHash: null } });
    await markPending(tx, project, { keyNumbers: [key.number] });
  });
}

export async function namespaceIdOf(tx: Tx, project: Project, name: string): Promise<number> {
  const ids = await ensureNamespaces(tx, project, [name]);
  return ids.get(name)!;
}

function nameTaken(name: string): string {
  return `name: the namespace already has a key “${name.slice(0, 200)}”.`;
}
