import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  type Entry,
  extensionOf,
  type FileProblem,
  quoted,
} from '../../../../core/formats/index.ts';
import {
  type Config,
  entriesOf,
  entryFor,
  type FilesEntry,
  formatOf,
  type LoadedFile,
  type LocalCatalog,
  type LocalFile,
  newFile,
} from '../../config/index.ts';
import type { MergedSection } from './merge-texts.ts';

export interface PlacedFile {
  file: LocalFile | LoadedFile;
  /** The file whose style new lines imitate: the source locale's, where there is one. */
  model?: LoadedFile;
  /** What is to be written, by the section that it comes from. */
  writes: Map<MergedSection, Entry[]>;
}

/** Decides which file each write belongs in. Files that have keys to remove are listed too. */
export function placeTexts(
  config: Config,
  catalog: LocalCatalog,
  sections: MergedSection[],
): { files: PlacedFile[]; problems: FileProblem[] } {
  const byNamespace = filesByNamespace(catalog);
  const freeFile = freeFileFinder(config, catalog);
  const placed = new Map<LocalFile, PlacedFile>();
  const problems = new Map<string, FileProblem>();

  function place(file: LocalFile, section: MergedSection, entries: Entry[]): void {
    const isSibling = (other: LoadedFile) => other.entry === file.entry;
    const model =
      byNamespace.get(section.namespace)?.find(isSibling) ?? catalog.files.find(isSibling);
    const target = placed.get(file) ?? { file, model, writes: new Map() };
    placed.set(file, target);
    target.writes.set(section, entries);
  }

  for (const section of sections) {
    const { locale, namespace } = section;
    const candidates = byNamespace.get(namespace) ?? [];
    const locals = entriesOf(catalog, locale, namespace);
    for (const name of section.removals) place(locals.get(name)!.file, section, []);

    for (const [entry, entries] of splitByEntry(config, catalog, section, candidates)) {
      const takesThem = (other: LoadedFile) => other.entry === entry && takesLocale(other, locale);
      const file = candidates.find(takesThem) ?? (entry && freeFile(entry, section));
      if (file) {
        place(file, section, entries);
      } else {
        const problem = unplaced(section, entry);
        problems.set(problem.message, problem);
      }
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

/** A key stays with the entry that holds it or its source text, unless it needs another kind of file. */
function splitByEntry(
  config: Config,
  catalog: LocalCatalog,
  { locale, namespace, writes }: MergedSection,
  candidates: LoadedFile[],
): Map<FilesEntry | undefined, Entry[]> {
  const own = entriesOf(catalog, locale, namespace);
  const sources = entriesOf(catalog, catalog.context.sourceLocale, namespace);
  const usual = candidates[0]?.entry ?? entryFor(config, { namespace });
  const format = candidates[0]?.contents.format ?? (usual && formatOf(usual));
  const split = new Map<FilesEntry | undefined, Entry[]>();

  for (const [name, text] of writes) {
    const holder = (own.get(name) ?? sources.get(name))?.file.entry;
    const extension = text.text ? format?.extensionFor?.(text) : undefined;
    const staysPut =
      holder && (extension === format?.extensions[0] || extension === extensionOf(holder.path));
    const ofItsKind =
      extension && !staysPut ? entryFor(config, { namespace, extension }) : undefined;
    const entry = ofItsKind ?? holder ?? usual;
    const entries = split.get(entry) ?? [];
    split.set(entry, entries);
    entries.push(text);
  }
  return split;
}

function takesLocale({ contents: { format, sections } }: LoadedFile, locale: string): boolean {
  return (
    format.holds === 'many-locales' ||
    sections.some((section) => section.locale === locale && !section.repeatsSource)
  );
}

/** Gives no path that exists, since what is there is not ours to replace, and none twice by accident. */
function freeFileFinder(
  config: Config,
  catalog: LocalCatalog,
): (entry: FilesEntry, section: MergedSection) => LocalFile | undefined {
  // In lower case, since some file systems ignore it.
  const taken = new Map<string, LocalFile>(
    catalog.files.map((file) => [file.path.toLowerCase(), file]),
  );
  return (entry, section) => {
    const siblings = catalog.files.filter((file) => file.entry === entry);
    const file = newFile(config, { entry, siblings }, section);
    if (!file) return undefined;
    const other = taken.get(file.path.toLowerCase());
    if (other) {
      const format = siblings[0]?.contents.format ?? formatOf(entry);
      const isShared = other.entry === entry && other.path === file.path;
      return isShared && format.holds === 'many-locales' ? other : undefined;
    }
    if (existsSync(resolve(config.root, file.path))) return undefined;
    taken.set(file.path.toLowerCase(), file);
    return file;
  };
}

function unplaced({ locale, namespace }: MergedSection, entry?: FilesEntry): FileProblem {
  const message = entry
    ? `The ${locale} texts of the namespace ${quoted(namespace)} are left out: ${entry.path} gives no safe, free path for them.`
    : `The namespace ${quoted(namespace)} is left out: no entry of "files" takes it.`;
  return { code: 'no-file', severity: 'warning', message, namespace };
}
