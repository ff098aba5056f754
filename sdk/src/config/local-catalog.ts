import { resolve } from 'node:path';
import {
  type FileContents,
  FileError,
  type FileProblem,
  hidesNamesakes,
  type InputFile,
  type ProjectContext,
  type ReadEntry,
  readFile,
  withAppDialect,
} from '../../../core/formats/index.ts';
import { findFiles, type LocalFile, sourceFirst } from './find-files.ts';
import { readBytes } from './read-bytes.ts';
import type { Config } from './schema.ts';

export interface AbsentFile extends LocalFile {
  input: InputFile;
}

export interface LoadedFile extends LocalFile {
  content: Uint8Array;
  contents: FileContents;
}

/** One key's text in one locale, with where it stands. */
export interface LocalEntry {
  entry: ReadEntry;
  file: LoadedFile;
}

export interface LocalCatalog {
  /** By locale, namespace and key name, in the files' order. */
  locales: Map<string, Map<string, Map<string, LocalEntry>>>;
  files: LoadedFile[];
  /** Faults of files that are usable all the same. The messages are not checked here. */
  problems: FileProblem[];
  /** Why files cannot be used. With any of these, the catalog is incomplete. */
  failures: FileProblem[];
  /** What core/formats needs to read or write another file of this project. */
  context: ProjectContext;
}

export interface CatalogOptions {
  /** Reads only the files that may hold these locales, and the source locale's. */
  locales?: string[];
  /** Files to read as if they existed. */
  absentFiles?: AbsentFile[];
  onProgress?(count: { done: number; total: number }): void;
}

/** Reads the config's files into one catalog of ICU texts. */
export async function readCatalog(
  config: Config,
  options: CatalogOptions = {},
): Promise<LocalCatalog> {
  const { sourceLocale, markup, extensions } = config;
  const found = await findFiles(config);
  const catalog: LocalCatalog = {
    locales: new Map(),
    files: [],
    problems: found.problems.filter(({ severity }) => severity === 'warning'),
    failures: found.problems.filter(({ severity }) => severity === 'error'),
    context: {
      sourceLocale,
      syntax: { markup, extensions },
      sourceEntry: (name, namespace) =>
        entriesOf(catalog, sourceLocale, namespace).get(name)?.entry,
    },
  };
  const all: (LocalFile | AbsentFile)[] = [...found.files, ...(options.absentFiles ?? [])];
  const wanted = sourceFirst(config, all).filter(
    ({ locale }) =>
      !locale || locale === sourceLocale || (options.locales?.includes(locale) ?? true),
  );
  const { inputs, failures } = await inputsOf(config, wanted);
  catalog.failures.push(...failures);
  const byPlace = new Map(
    [...inputs.values()].map((one) => [`${one.locale} ${one.namespace}`, one]),
  );
  catalog.context.linkedFile = (locale, namespace) => byPlace.get(`${locale} ${namespace}`);
  let done = 0;
  for (const [file, input] of inputs) {
    options.onProgress?.({ done: done++, total: inputs.size });
    try {
      const contents = await readFile(input, catalog.context);
      addFile(catalog, { ...file, content: input.content, contents });
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      catalog.failures.push(error.problem);
    }
  }
  return catalog;
}

const FILES_OPEN_AT_ONCE = 32;

/** The files' bytes with what the config says about them. The files of an entry share a dialect. */
export async function inputsOf(
  config: Config,
  files: (LocalFile | AbsentFile)[],
): Promise<{ inputs: Map<LocalFile, InputFile>; failures: FileProblem[] }> {
  const inputs = new Map<LocalFile, InputFile>();
  const failures: FileProblem[] = [];
  for (let start = 0; start < files.length; start += FILES_OPEN_AT_ONCE) {
    const batch = files.slice(start, start + FILES_OPEN_AT_ONCE);
    const results = await Promise.allSettled(batch.map((file) => inputOf(config, file)));
    for (const [index, result] of results.entries()) {
      if (result.status === 'fulfilled') inputs.set(batch[index]!, result.value);
      else if (result.reason instanceof FileError) failures.push(result.reason.problem);
      else throw result.reason;
    }
  }
  for (const entry of config.files) {
    const siblings = [...inputs.keys()].filter((file) => file.entry === entry);
    const shared = withAppDialect(
      siblings.map((file) => inputs.get(file)!),
      config.sourceLocale,
    );
    siblings.forEach((file, index) => inputs.set(file, shared[index]!));
  }
  return { inputs, failures };
}

async function inputOf(config: Config, file: LocalFile | AbsentFile): Promise<InputFile> {
  if ('input' in file) return file.input;
  const { path, locale, namespace, entry } = file;
  const content = await readBytes(resolve(config.root, path), path);
  return { path, locale, namespace, format: entry.format, content };
}

const NO_ENTRIES: ReadonlyMap<string, LocalEntry> = new Map();

export function entriesOf(
  catalog: LocalCatalog,
  locale: string,
  namespace: string,
): ReadonlyMap<string, LocalEntry> {
  return catalog.locales.get(locale)?.get(namespace) ?? NO_ENTRIES;
}

function addFile(catalog: LocalCatalog, file: LoadedFile): void {
  catalog.files.push(file);
  for (const problem of file.contents.problems) catalog.problems.push(problem);

  for (const { locale, namespace, entries, repeatsSource } of file.contents.sections) {
    const byName = innerMap(innerMap(catalog.locales, locale), namespace);
    for (const entry of entries) {
      const earlier = byName.get(entry.name);
      if (earlier?.entry.text == null) {
        byName.set(entry.name, { entry, file });
      } else if (hidesNamesakes(file.path) !== hidesNamesakes(earlier.file.path)) {
        if (hidesNamesakes(file.path)) byName.set(entry.name, { entry, file });
      } else if (!repeatsSource && entry.text !== null && entry.text !== earlier.entry.text) {
        catalog.failures.push({ ...repeatedKey({ entry, file }, earlier), locale, namespace });
      }
    }
  }
}

function repeatedKey({ entry, file }: LocalEntry, earlier: LocalEntry): FileProblem {
  return {
    code: 'duplicate-key',
    severity: 'error',
    message: `${earlier.file.path}:${earlier.entry.line} gives this key another text. Remove one, or give the files different namespaces.`,
    file: file.path,
    line: entry.line,
    column: entry.column,
    key: entry.name,
  };
}

function innerMap<Value>(outer: Map<string, Map<string, Value>>, key: string): Map<string, Value> {
  const inner = outer.get(key) ?? new Map<string, Value>();
  outer.set(key, inner);
  return inner;
}
