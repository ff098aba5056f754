import { spellLike } from '../../../core/formats/index.ts';
import { fillPattern } from './file-pattern.ts';
import type { LocalFile } from './find-files.ts';
import type { Config, FilesEntry } from './schema.ts';

/**
 * Where an entry keeps a locale and namespace that has no file yet. Undefined when their names
 * would make no safe path. `siblings` are the entry's existing files.
 */
export function newFile(
  config: Config,
  { entry, siblings }: { entry: FilesEntry; siblings: LocalFile[] },
  { locale, namespace }: { locale: string; namespace: string },
): LocalFile | undefined {
  const pattern = (locale === config.sourceLocale && entry.source) || entry.path;
  const spelling =
    siblings.find((file) => file.locale === locale)?.spelling ??
    Object.entries(config.localeAliases ?? {}).find(([, code]) => code === locale)?.[0] ??
    spellLike(locale, pattern, siblings.flatMap((file) => file.spelling ?? []));
  const path = fillPattern(pattern, { locale: spelling, namespace });
  return path === undefined ? undefined : { path, locale, spelling, namespace, entry };
}
