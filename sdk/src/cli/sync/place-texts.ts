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
  /** The file whose style new lines imitate: the source locale's, where there is one. */
  model?: LoadedFile;
  sections: Texts[];
}

/** Decides which file each of the service's texts belongs in. */
export function placeTexts(
  config: Config,
  catalog: LocalCatalog,
  remote: Texts[],
): { files: PlacedFile[]; problems: FileProblem[] } {
  const byNamespace = filesByNamespace(catalog);
  const freeFile = freeFileFinder(config, catalog);
  const placed = new Map<LocalFile, PlacedFile>();
  const problems = new Map<string, FileProblem>();

  for (const texts of remote) {
    const { locale, namespace } = texts;
    const candidates = byNamespace.get(namespace) ?? [];
    const usualEntry = candidates[0]?.entry ?? entryForNew(config, namespace);
    for (const [entry, byName] of splitByEntry(catalog, texts, usualEntry)) {
      const file =
        candidates.find((other) => other.entry === entry && takesLocale(other, locale)) ??
        (entry && freeFile(entry, texts));
      if (!file) {
        const problem = unplaced(texts, entry);
        problems.set(problem.message, problem);
        continue;
      }
      const isSibling = (other: LoadedFile) => other.entry === entry;
      const model = candidates.find(isSibling) ?? catalog.files.find(isSibling);
      const target = placed.get(file) ?? { file, model, sections: [] };
      placed.set(file, target);
      target.sections.push({ locale, namespace, byName });
    }
  }
  return { files: [...placed.values()], problems: [...problems.values()] };
}

/** In the catalog's order, which has the source locale's files first. */
function filesByNamespace(catalog: LocalCatalog): Map<string, LoadedFile[]> {
  const byNamespace = new Map<string, LoadedFile[]>();
  for (const file of catalog.files) {
    for (const namespace of new Set(file.contents.sections.map((section) => section.namespace))) {
      const files = byNamespace.get(namespace) ?? [];
      byNamespace.set(namespace, files);
      files.push(file);
    }
  }
  return byNamespace;
}

/** A key stays with the entry that holds it or its source text. */
function splitByEntry(
  catalog: LocalCatalog,
  { locale, namespace, byName }: Texts,
  usualEntry: FilesEntry | undefined,
): Map<FilesEntry | undefined, Map<string, string>> {
  const own = entriesOf(catalog, locale, namespace);
  const sources = entriesOf(catalog, catalog.context.sourceLocale, namespace);
  const split = new Map<FilesEntry | undefined, Map<string, string>>();
  for (const [name, text] of byName) {
    const entry = (own.get(name) ?? sources.get(name))?.file.entry ?? usualEntry;
    split.set(entry, (split.get(entry) ?? new Map<string, string>()).set(name, text));
  }
  return split;
}

function entryForNew({ files }: Config, namespace: string): FilesEntry | undefined {
  const isOpen = (entry: FilesEntry) => entry.path.includes('{namespace}');
  const names = (entry: FilesEntry) => (entry.namespace ?? DEFAULT_NAMESPACE) === namespace;
  return files.find((entry) => !isOpen(entry) && names(entry)) ?? files.find(isOpen);
}

function takesLocale({ contents: { format, sections } }: LoadedFile, locale: string): boolean {
  return (
    format.holds === 'many-locales' ||
    sections.some((section) => section.locale === locale && !section.repeatsSource)
  );
}

/** Gives each new path once, and none that exists: what is there is not ours to replace. */
function freeFileFinder(
  config: Config,
  catalog: LocalCatalog,
): (entry: FilesEntry, texts: Texts) => LocalFile | undefined {
  // In lower case, since some file systems ignore it.
  const taken = new Set(catalog.files.map(({ path }) => path.toLowerCase()));
  return (entry, texts) => {
    const siblings = catalog.files.filter((file) => file.entry === entry);
    const file = newFile(config, { entry, siblings }, texts);
    if (!file || taken.has(file.path.toLowerCase())) return undefined;
    taken.add(file.path.toLowerCase());
    return existsSync(resolve(config.root, file.path)) ? undefined : file;
  };
}

function unplaced({ locale, namespace }: Texts, entry?: FilesEntry): FileProblem {
  const message = entry
    ? `The ${locale} texts of the namespace ${quoted(namespace)} are left out: ${entry.path} gives no safe, free path for them.`
    : `The namespace ${quoted(namespace)} is left out: no entry of "files" takes it.`;
  return { code: 'no-file', severity: 'warning', message, namespace };
}
