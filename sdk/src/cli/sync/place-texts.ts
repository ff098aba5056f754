import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type FileProblem, quoted } from '../../../../core/formats/index.ts';
import {
  type Config,
  DEFAULT_NAMESPACE,
  entriesOf,
  type FilesEntry,
  type LoadedFile,
  type LocalCatalog,
  type LocalFile,
  newFile,
} from '../../config/index.ts';

/** The texts of one locale and namespace, by key name. */
export interface Texts {
  locale: string;
  namespace: string;
  byName: Map<string, string>;
}

export interface PlacedFile {
  file: LocalFile | LoadedFile;
  sections: Texts[];
}

/** Decides which file each of the service's texts belongs in. */
export function placeTexts(
  config: Config,
  catalog: LocalCatalog,
  remote: Texts[],
): { files: PlacedFile[]; problems: FileProblem[] } {
  const placed = new Map<string, PlacedFile>();
  const problems = new Map<string, FileProblem>();

  for (const texts of remote) {
    const { locale, namespace } = texts;
    for (const [entry, byName] of splitByEntry(config, catalog, texts)) {
      const file = entry && fileFor(config, catalog, entry, texts);
      // Some file systems ignore case, so two names that differ only in it would share a file.
      const pathKey = file?.path.toLowerCase() ?? '';
      const taken = file && !('content' in file) && placed.has(pathKey);
      if (!file || taken) {
        const problem = unplaced(texts, entry);
        problems.set(problem.message, problem);
        continue;
      }
      const key = 'content' in file ? file.path : pathKey;
      const target = placed.get(key) ?? { file, sections: [] };
      placed.set(key, target);
      target.sections.push({ locale, namespace, byName });
    }
  }
  return { files: [...placed.values()], problems: [...problems.values()] };
}

/** A key stays with the entry that holds it or its source text. A new one joins its namespace. */
function splitByEntry(
  config: Config,
  catalog: LocalCatalog,
  { locale, namespace, byName }: Texts,
): Map<FilesEntry | undefined, Map<string, string>> {
  const own = entriesOf(catalog, locale, namespace);
  const sources = entriesOf(catalog, config.sourceLocale, namespace);
  const usual = entryFor(config, catalog, namespace);
  const split = new Map<FilesEntry | undefined, Map<string, string>>();
  for (const [name, text] of byName) {
    const entry = (own.get(name) ?? sources.get(name))?.file.entry ?? usual;
    split.set(entry, (split.get(entry) ?? new Map<string, string>()).set(name, text));
  }
  return split;
}

function entryFor(
  config: Config,
  catalog: LocalCatalog,
  namespace: string,
): FilesEntry | undefined {
  const isOpen = (entry: FilesEntry) => entry.path.includes('{namespace}');
  return (
    catalog.files.find((file) => holdsNamespace(file, namespace))?.entry ??
    config.files.find(
      (entry) => !isOpen(entry) && (entry.namespace ?? DEFAULT_NAMESPACE) === namespace,
    ) ??
    config.files.find(isOpen)
  );
}

function holdsNamespace({ contents }: LoadedFile, namespace: string): boolean {
  return contents.sections.some((section) => section.namespace === namespace);
}

function fileFor(
  config: Config,
  catalog: LocalCatalog,
  entry: FilesEntry,
  texts: Texts,
): LocalFile | undefined {
  const siblings = catalog.files.filter((file) => file.entry === entry);
  const existing = siblings.find(
    (file) =>
      holdsNamespace(file, texts.namespace) &&
      (file.contents.format.holds === 'many-locales' ||
        (file.locale ?? file.contents.sections.at(-1)?.locale) === texts.locale),
  );
  if (existing) return existing;
  const file = newFile(config, { entry, siblings }, texts);
  // Whatever is there was not read as this locale's file, so it is not ours to replace.
  return file && !existsSync(resolve(config.root, file.path)) ? file : undefined;
}

function unplaced({ locale, namespace }: Texts, entry?: FilesEntry): FileProblem {
  const message = entry
    ? `The ${locale} texts of the namespace ${quoted(namespace)} are left out: ${entry.path} gives no safe, free path for them.`
    : `The namespace ${quoted(namespace)} is left out: no entry of "files" takes it.`;
  return { code: 'no-file', severity: 'warning', message, namespace };
}
