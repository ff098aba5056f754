import type { Entry, Section, WriteContext, WriteResult } from './format.ts';
import { inFile } from './problems.ts';
import { fileContext, type ProjectContext, readFile } from './read-file.ts';
import { formatNamed } from './table.ts';

export interface OutputFile extends Pick<
  WriteContext,
  'path' | 'layout' | 'model' | 'structure' | 'inPlace'
> {
  format: string;
  /** The file's own locale first. */
  sections: Section[];
  /** Keeps the layout's messages that no entry names. By default they are removed. */
  keepOthers?: boolean;
}

/** Writes ICU entries as a file. Throws a `FileError` if the layout cannot be read. */
export function writeFile(file: OutputFile, project: ProjectContext): Promise<WriteResult> {
  return inFile(file.path, async () => {
    const { path, layout, model, structure } = file;
    const { locale, namespace = 'default' } = file.sections[0] ?? {};
    const sections = file.keepOthers ? await withOthers(file, project) : file.sections;
    const context = fileContext({ path, locale, namespace }, project);
    return formatNamed(file.format).write(sections, {
      ...context,
      layout,
      model,
      structure,
      inPlace: file.inPlace ?? file.keepOthers,
    });
  });
}

async function withOthers(file: OutputFile, project: ProjectContext): Promise<Section[]> {
  const { path, format, layout } = file;
  if (!layout?.length) return file.sections;
  const { locale, namespace } = file.sections[0] ?? {};
  const existing = await readFile({ path, format, locale, namespace, content: layout }, project);

  const sections = file.sections.map((section) => ({ ...section }));
  for (const old of existing.sections) {
    const section = sections.find(
      (candidate) => candidate.locale === old.locale && candidate.namespace === old.namespace,
    );
    if (section) section.entries = merged(section.entries, old.entries);
    else sections.push(old);
  }
  return sections;
}

function merged(entries: Entry[], others: Entry[]): Entry[] {
  const names = new Set(entries.map((entry) => entry.name));
  return entries.concat(others.filter((entry) => !names.has(entry.name)));
}
