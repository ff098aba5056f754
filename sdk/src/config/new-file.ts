import { detectFormat, extensionOf, type Format, spellLike } from '../../../core/formats/index.ts';
import { fillPattern, hasPlaceholder } from './file-pattern.ts';
import { DEFAULT_NAMESPACE, type LocalFile } from './find-files.ts';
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
    spellLike(
      locale,
      pattern,
      siblings.flatMap((file) => file.spelling ?? []),
    );
  const path = fillPattern(pattern, { locale: spelling, namespace });
  return path === undefined ? undefined : { path, locale, spelling, namespace, entry };
}

/** The format of an entry's new files, where no existing one shows it. */
export function formatOf({ path, format }: FilesEntry): Format {
  return detectFormat({ path, format, content: new Uint8Array() });
}

/** The entry for a namespace that has no file yet: one that names it, else one open to any. */
export function entryFor(
  { files }: Config,
  { namespace, extension }: { namespace: string; extension?: string },
): FilesEntry | undefined {
  const fitting = files.filter(({ path }) => !extension || extensionOf(path) === extension);
  const isOpen = (entry: FilesEntry) => hasPlaceholder(entry.path, 'namespace');
  const names = (entry: FilesEntry) => (entry.namespace ?? DEFAULT_NAMESPACE) === namespace;
  return (
    fitting.find((entry) => !isOpen(entry) && names(entry)) ??
    fitting.find(isOpen) ??
    fitting.find((entry) => entry.namespace === undefined && formatOf(entry).holdsNamespaces)
  );
}
