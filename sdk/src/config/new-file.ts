import { extname } from 'node:path';
import { fillPattern } from './file-pattern.ts';
import type { LocalFile } from './find-files.ts';
import type { Config, FilesEntry } from './schema.ts';

const UNDERSCORE_EXTENSIONS = ['.po', '.properties', '.arb'];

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
    spellLike(locale, pattern, siblings);
  const path = fillPattern(pattern, { locale: spelling, namespace });
  return path === undefined ? undefined : { path, locale, spelling, namespace, entry };
}

/** Spells a new locale as its neighbours are spelled, else as the platform expects. */
function spellLike(locale: string, pattern: string, siblings: LocalFile[]): string {
  if (pattern.includes('values-{locale}')) return androidSpelling(locale);
  const example = siblings.find((file) => /[-_]/.test(file.spelling ?? ''))?.spelling;
  const usesUnderscore = example?.includes('_') ?? UNDERSCORE_EXTENSIONS.includes(extname(pattern));
  const spelling = usesUnderscore ? locale.replaceAll('-', '_') : locale;
  return example && /^[a-z]+[-_][a-z]+$/.test(example) ? spelling.toLowerCase() : spelling;
}

function androidSpelling(locale: string): string {
  const isPlain = /^[a-z]{2}(-[A-Z]{2})?$/.test(locale);
  return isPlain ? locale.replace('-', '-r') : `b+${locale.replaceAll('-', '+')}`;
}
