import { setImmediate } from 'node:timers/promises';
import {
  type FileContents,
  FileError,
  type FileProblem,
  type FileSection,
  type InputFile,
  type ProjectContext,
  quoted,
  readFile,
  tooManyValues,
} from '../../../core/formats/index.ts';
import { limits } from '../../../core/limits.ts';
import { messageSettings, namespaceFault } from '../../catalog/index.ts';
import type { Project } from '../../platform/index.ts';
import { type EntriesByNamespace, setEntry } from '../catalog-entries.ts';
import type { FileLinker } from '../layouts/linked-files.ts';
import { refusal } from '../refusal.ts';
import type { FileSummary } from '../schemas.ts';
import type { ReceivedFile } from '../upload/spool.ts';
import { divideIntoParts } from './parts.ts';

export interface ImportedFile extends FileContents {
  input: InputFile;
}

export interface ImportedSection extends FileSection {
  file: ImportedFile;
}

interface Reading {
  project: Project;
  locales: string[];
  /** It gains the files' source entries, since other files are converted with those at hand. */
  sources: EntriesByNamespace;
  link: FileLinker;
  /** Reads all files as one part. */
  keepWhole?: boolean;
  /** Hears, before any file is read, of the locales that are sure to come. */
  announceLocales(codes: string[]): Promise<void>;
}

/** Reads the files part by part, the source locale's first, or refuses them with every fault. */
export async function* readParts(
  received: ReceivedFile[],
  { project, locales, sources, link, keepWhole, announceLocales }: Reading,
): AsyncGenerator<ImportedFile[]> {
  const context: ProjectContext = {
    sourceLocale: project.sourceLocale,
    locales,
    syntax: messageSettings(project),
    sourceEntry: (name, namespace) => sources.get(namespace)?.get(name),
  };
  const faults: FileProblem[] = [];
  const { parts, sureLocales } = await divideIntoParts(received, context, { keepWhole });
  await announceLocales(sureLocales);
  for (const load of parts) {
    const inputs = await load();
    const files = await readFiles(inputs, await link(inputs, context), sources, faults);
    if (faults.length === 0) yield files;
  }
  const [first, ...others] = faults;
  if (first) throw refusal(first, others);
}

async function readFiles(
  inputs: InputFile[],
  context: ProjectContext,
  sources: EntriesByNamespace,
  faults: FileProblem[],
): Promise<ImportedFile[]> {
  const files: ImportedFile[] = [];
  let values = 0;
  for (const input of inputs) {
    await setImmediate();
    try {
      const contents = await readFile(input, context);
      values += contents.problems.length;
      for (const section of contents.sections) {
        values += section.entries.length;
        refuseBadNamespace(section, input);
        if (section.locale === context.sourceLocale) learnSources(sources, section);
      }
      files.push({ ...contents, input });
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      faults.push(error.problem);
    }
    if (values > limits.importValues) throw refusal(tooManyValues({ file: input.path }).problem);
  }
  return files;
}

function refuseBadNamespace({ namespace }: FileSection, { path }: InputFile): void {
  const fault = /\p{Surrogate}/u.test(namespace)
    ? 'contains half of a surrogate pair'
    : namespaceFault(namespace);
  if (!fault) return;
  const message = `The namespace ${quoted(namespace)} ${fault}. Set "namespace" to another.`;
  throw new FileError('invalid-namespace', message, { file: path });
}

/** Source texts that a translated file repeats are dropped where the key has one already. */
function learnSources(sources: EntriesByNamespace, section: FileSection): void {
  const known = sources.get(section.namespace);
  if (section.repeatsSource) {
    section.entries = section.entries.filter(({ name }) => known?.get(name)?.text == null);
  }
  for (const entry of section.entries) {
    if (entry.text !== null) setEntry(sources, section.namespace, entry);
  }
}

export function summarize({ path, format, sections }: ImportedFile): FileSummary {
  return {
    path,
    format: format.name,
    locales: [...new Set(sections.map((section) => section.locale))],
    namespaces: [...new Set(sections.map((section) => section.namespace))],
    entries: sections.reduce((sum, section) => sum + section.entries.length, 0),
  };
}
