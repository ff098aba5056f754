import type { Db } from '../platform/index.ts';
import { findKey } from './find-key.ts';
import { findLocale } from './locales.ts';
import type { TranslationVersion } from './schemas/translation.ts';
import type { TranslationAddress } from './translations.ts';

type VersionRow = Omit<TranslationVersion, 'savedAt'> & { savedAt: Date };

/** The current version and those that it replaced, newest first. */
export async function listVersions(
  db: Db,
  { project, ...address }: TranslationAddress,
  { before, take }: { before?: number; take: number },
): Promise<TranslationVersion[]> {
  const key = await findKey(db, project, address.id);
  const locale = await findLocale(db, project, address.locale);
  const where = { keyId: key.id, localeId: locale.id };

  const current = await db.translation.findUnique({ where: { keyId_localeId: where } });
  if (!current) return [];
  const replaced = await db.revision.findMany({
    where: { ...where, version: { lt: Math.min(before ?? Infinity, current.version) } },
    orderBy: { version: 'desc' },
    take,
  });

  const rows: VersionRow[] =
    current.version < (before ?? Infinity) ? [current, ...replaced] : replaced;
  return rows.slice(0, take).map((row) => ({
    ...row,
    state: row.text === null ? 'untranslated' : row.state,
    savedAt: row.savedAt.toISOString(),
  }));
}
