import { lockKeys, writeTranslations } from '../../catalog/index.ts';
import { type Locale, lockProject, Prisma, type Project, type Tx } from '../../platform/index.ts';
import type { Draft } from './draft-keys.ts';

/** A translation `t` that a machine made and nobody has saved since. */
export const isMachineDraft = Prisma.sql`(t.origin = 'machine' AND t.state = 'draft')`;

interface Save {
  project: Project;
  locale: Locale;
  author: string;
  drafts: Draft[];
}

/**
 * Saves the drafts whose key still has the same source text, and no text from a person. Gives their
 * number.
 */
export async function saveDrafts(
  tx: Tx,
  { project, locale, author, drafts }: Save,
): Promise<number> {
  const sound = drafts.filter((draft) => draft.text !== undefined);
  if (sound.length === 0) return 0;
  const keyIds = sound.map(({ key }) => key.id);
  // Nobody can save or import a text between the look and the write.
  await lockProject(tx, project.id);
  await lockKeys(tx, keyIds, 'exclusive');

  const open = await tx.$queryRaw<{ id: number; sourceVersion: number }[]>`
    SELECT k.id, k.source_version AS "sourceVersion"
    FROM keys k LEFT JOIN translations t ON t.key_id = k.id AND t.locale_id = ${locale.id}
    WHERE k.id = ANY(${keyIds}::int[]) AND k.deleted_at IS NULL
      AND (t.text IS NULL OR ${isMachineDraft})`;
  const versions = new Map(open.map(({ id, sourceVersion }) => [id, sourceVersion]));
  const changes = sound
    .filter(({ key }) => versions.get(key.id) === key.sourceVersion)
    .map(({ key, text }) => ({
      keyId: key.id,
      localeId: locale.id,
      text,
      state: 'draft' as const,
    }));
  await writeTranslations(tx, project, changes, { author, origin: 'machine' });
  return changes.length;
}
