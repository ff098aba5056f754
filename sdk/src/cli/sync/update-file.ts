import {
  detectFormat,
  type Entry,
  type FileProblem,
  type Section,
  writeFile,
} from '../../../../core/formats/index.ts';
import { entriesOf, type LocalCatalog } from '../../config/index.ts';
import type { PlacedFile } from './place-texts.ts';

export interface FileUpdate {
  path: string;
  created: boolean;
  /** Texts that the file did not have, and texts that replace another. */
  added: number;
  changed: number;
  content: Uint8Array;
  problems: FileProblem[];
}

/** The file with the service's texts in it, or undefined when it has them all. */
export async function updateFile(
  catalog: LocalCatalog,
  { file, model, sections: remote }: PlacedFile,
): Promise<FileUpdate | undefined> {
  const tally = { added: 0, changed: 0 };
  const sections = remote.map(({ locale, namespace, byName }): Section => {
    const local = entriesOf(catalog, locale, namespace);
    const entries = [...byName].map(([name, text]): Entry => {
      const entry = local.get(name)?.entry;
      if (entry?.text !== text) tally[entry?.text ? 'changed' : 'added']++;
      return { ...entry, name, text };
    });
    return { locale, namespace, entries };
  });
  if (tally.added + tally.changed === 0) return undefined;

  const { path, entry } = file;
  const existing = 'content' in file ? file : undefined;
  const format =
    (existing ?? model)?.contents.format ??
    detectFormat({ path, format: entry.format, content: new Uint8Array() });
  const { content, losses } = await writeFile(
    {
      path,
      format: format.name,
      sections,
      layout: existing?.content,
      model: model?.content,
      keepOthers: true,
    },
    catalog.context,
  );
  const problems = losses.map((loss): FileProblem => ({
    ...loss,
    severity: 'warning',
    file: path,
  }));
  return { path, created: !existing, ...tally, content, problems };
}
