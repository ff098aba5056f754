import { parseIfSound } from '../message/index.ts';
import type { Entry, Loss, Section, WriteResult } from './format.ts';
import { type ProjectContext, readFile } from './read-file.ts';
import { formatNamed } from './table.ts';
import { type OutputFile, writeFile } from './write-file.ts';

export interface WrittenFile extends WriteResult {
  /** An entry as the written file gives it back. */
  readBack(place: Omit<Section, 'entries'>, name: string): Entry | undefined;
}

/** Their runtimes have formatter pipes or tag attributes of their own. */
const formatsWithExtensions = ['voerka', 'leptos'];

/** Writes a file and reads it back, to list the losses that its format did not name itself. */
export async function writeChecked(
  file: OutputFile,
  project: ProjectContext,
): Promise<WrittenFile> {
  const { content, losses } = await writeFile(file, project);
  const readBack = await entryFinder(file, content, project);
  const named = new Set(losses.map(({ locale, key }) => `${locale} ${key}`));
  const found: Loss[] = [];

  for (const section of file.sections) {
    const { locale } = section;
    let drafts = 0;
    for (const { name: key, text, state } of section.entries) {
      if (!text || named.has(`${locale} ${key}`)) continue;
      const entry = readBack(section, key);
      if (entry?.text == null) {
        const message = `The format ${file.format} has no place for this key.`;
        found.push({ locale, key, code: 'left-out', message });
      } else if (
        usesExtensions(text, locale, project) &&
        !formatsWithExtensions.includes(file.format)
      ) {
        const message =
          'The text uses a formatter pipe, a list or a tag attribute, which only Localoom renders.';
        found.push({ locale, key, code: 'extension', message });
      }
      if (entry && state === 'draft' && entry.state !== 'draft') drafts++;
    }
    if (drafts > 0) {
      const message = `The format ${file.format} has no states, so drafts (${drafts}) look like finished texts.`;
      found.push({ locale, code: 'drafts', message });
    }
  }
  return { content, losses: losses.concat(found), readBack };
}

async function entryFinder(
  { path, format, sections }: OutputFile,
  content: Uint8Array,
  project: ProjectContext,
): Promise<WrittenFile['readBack']> {
  const { locale, namespace } = sections[0] ?? {};
  const namesOwn =
    formatNamed(format).holdsNamespaces && sections.some((other) => other.namespace !== namespace);
  const input = { path, format, content, locale, namespace: namesOwn ? undefined : namespace };
  const byPlace = new Map<string, Map<string, Entry>>();
  for (const section of (await readFile(input, project)).sections) {
    const place = `${section.locale} ${section.namespace}`;
    const byName = byPlace.get(place) ?? new Map<string, Entry>();
    byPlace.set(place, byName);
    for (const entry of section.entries) {
      const isOwnText = entry.text !== null && !section.repeatsSource;
      if (isOwnText || byName.get(entry.name)?.text == null) byName.set(entry.name, entry);
    }
  }
  return (place, name) => byPlace.get(`${place.locale} ${place.namespace}`)?.get(name);
}

function usesExtensions(text: string, locale: string, { syntax }: ProjectContext): boolean {
  if (!syntax?.extensions || !/[{<]/.test(text)) return false;
  const isSound = (extensions: boolean) =>
    parseIfSound({ text, locale, isSource: true }, { ...syntax, extensions }) !== undefined;
  return !isSound(false) && isSound(true);
}
