import {
  inTransaction,
  lockProject,
  type Db,
  type Key,
  type Project,
  type Tx,
} from '../../platform/index.ts';
import { namespaceIdOf } from '../keys.ts';
import { markPending } from '../pending.ts';
import { recheckTranslations } from '../recheck.ts';
import type { BulkResult, KeyAction, Skipped } from '../schemas/bulk.ts';
import { MOST_TAGS } from '../schemas/key.ts';
import { findKeys, skip } from './find-keys.ts';

interface Outcome {
  changed: Key[];
  skipped?: Skipped[];
}

const idsOf = (keys: Key[]): number[] => keys.map(({ id }) => id);

export function changeKeys(db: Db, project: Project, action: KeyAction): Promise<BulkResult> {
  return inTransaction(db, async (tx) => {
    await lockProject(tx, project.id);
    const found = await findKeys(tx, project, action.ids, { deleted: action.action === 'restore' });
    const { changed, skipped = [] } = await apply(tx, project, found.keys, action);
    if (changed.length > 0 && !('tag' in action)) {
      await markPending(tx, project, { keyNumbers: changed.map(({ number }) => number) });
    }
    return { changed: changed.length, skipped: [...found.skipped, ...skipped] };
  });
}

async function apply(tx: Tx, project: Project, keys: Key[], action: KeyAction): Promise<Outcome> {
  switch (action.action) {
    case 'tag':
      return addTag(tx, keys, action.tag);
    case 'untag':
      return removeTag(tx, keys, action.tag);
    case 'move': {
      const namespaceId = await namespaceIdOf(tx, project, action.namespace);
      const elsewhere = keys.filter((key) => key.namespaceId !== namespaceId);
      return claimNames(
        tx,
        elsewhere.map((key) => ({ ...key, namespaceId })),
      );
    }
    case 'delete': {
      const data = { deletedAt: new Date(), nameHash: null };
      await tx.key.updateMany({ where: { id: { in: idsOf(keys) } }, data });
      return { changed: keys };
    }
    case 'restore': {
      const outcome = await claimNames(tx, keys);
      await recheckTranslations(tx, project, idsOf(outcome.changed));
      return outcome;
    }
  }
}

async function addTag(tx: Tx, keys: Key[], tag: string): Promise<Outcome> {
  const lacking = keys.filter(({ tags }) => !tags.includes(tag));
  const changed = lacking.filter(({ tags }) => tags.length < MOST_TAGS);
  const full = lacking.filter(({ tags }) => tags.length >= MOST_TAGS);
  await tx.key.updateMany({ where: { id: { in: idsOf(changed) } }, data: { tags: { push: tag } } });
  return { changed, skipped: full.map((key) => skip(key, 'too-many-tags')) };
}

async function removeTag(tx: Tx, keys: Key[], tag: string): Promise<Outcome> {
  const changed = keys.filter(({ tags }) => tags.includes(tag));
  await tx.$executeRaw`
    UPDATE keys SET tags = array_remove(tags, ${tag}) WHERE id = ANY(${idsOf(changed)}::int[])`;
  return { changed };
}

/** Makes each key a live one in its `namespaceId`, where its name is free. The first one wins. */
async function claimNames(tx: Tx, keys: Key[]): Promise<Outcome> {
  const rows = await tx.$queryRaw<{ id: number }[]>`
    WITH wanted AS (
      SELECT DISTINCT ON (w.namespace_id, k.name)
        k.id, w.namespace_id, sha256(convert_to(k.name, 'UTF8')) AS name_hash
      FROM unnest(${idsOf(keys)}::int[], ${keys.map((key) => key.namespaceId)}::int[])
        WITH ORDINALITY AS w(id, namespace_id, position)
      JOIN keys k ON k.id = w.id
      ORDER BY w.namespace_id, k.name, w.position
    )
    UPDATE keys k SET namespace_id = w.namespace_id, name_hash = w.name_hash, deleted_at = NULL
    FROM wanted w
    WHERE k.id = w.id AND NOT EXISTS (
      SELECT FROM keys WHERE namespace_id = w.namespace_id AND name_hash = w.name_hash)
    RETURNING k.id`;
  const claimed = new Set(rows.map(({ id }) => id));
  return {
    changed: keys.filter(({ id }) => claimed.has(id)),
    skipped: keys.filter(({ id }) => !claimed.has(id)).map((key) => skip(key, 'key-exists')),
  };
}
