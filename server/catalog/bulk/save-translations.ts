import { toCompactId } from '../../../core/ids/compact-id.ts';
import { inTransaction, lockProject, type Db, type Project } from '../../platform/index.ts';
import { isBroken, loadKeyContexts } from '../checking.ts';
import { lockKeys } from '../key-lock.ts';
import { findLocale } from '../locales.ts';
import type { BulkResult, TranslationEdits } from '../schemas/bulk.ts';
import { writeTranslations, type TranslationChange } from '../write-translations.ts';
import { findKeys, skip } from './find-keys.ts';

interface BulkSave extends TranslationEdits {
  project: Project;
  locale: string;
  author: string;
}

/** Saves each existing translation that a single save would accept, and names the others. */
export function saveTranslations(db: Db, save: BulkSave): Promise<BulkResult> {
  const { project, author } = save;
  const edits = new Map(save.items.map((item) => [item.id, item]));

  return inTransaction(db, async (tx) => {
    await lockProject(tx, project.id);
    const locale = await findLocale(tx, project, save.locale);
    const { keys, skipped } = await findKeys(tx, project, [...edits.keys()]);
    const keyIds = keys.map(({ id }) => id);
    await lockKeys(tx, keyIds, locale.code === project.sourceLocale ? 'exclusive' : 'shared');

    const rows = await tx.$queryRaw<{ keyId: number; version: number; text: string }[]>`
      SELECT key_id AS "keyId", version, text FROM translations
      WHERE key_id = ANY(${keyIds}::int[]) AND locale_id = ${locale.id} AND text IS NOT NULL
      FOR NO KEY UPDATE`;
    const current = new Map(rows.map((row) => [row.keyId, row]));
    const contexts = await loadKeyContexts(tx, project, keyIds);

    const changes: TranslationChange[] = [];
    for (const key of keys) {
      const row = current.get(key.id);
      const { version, state, text = row?.text ?? null } = edits.get(toCompactId(key.number))!;
      const broken = isBroken(project, locale.code, text, contexts.get(key.id));
      if (!row) skipped.push(skip(key, 'untranslated'));
      else if (row.version !== version) skipped.push(skip(key, 'stale-version'));
      else if (broken && state !== 'draft') skipped.push(skip(key, 'broken-message'));
      else changes.push({ keyId: key.id, localeId: locale.id, text, state, broken });
    }
    const changed = await writeTranslations(tx, project, changes, { author, origin: 'edit' });
    return { changed, skipped };
  });
}
