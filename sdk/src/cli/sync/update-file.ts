import {
  type Entry,
  type FileProblem,
  type ProjectContext,
  type Section,
  writeChecked,
} from '../../../../core/formats/index.ts';
import { agreedOn, namePrint, textPrint } from '../../../../core/sync/index.ts';
import { entriesOf, formatOf } from '../../config/index.ts';
import type { MergedSection, Pull } from './merge-texts.ts';
import type { PlacedFile } from './place-texts.ts';

export interface FileUpdate {
  path: string;
  created: boolean;
  /** Texts that the file did not have, texts that replace another, and texts taken out. */
  added: number;
  changed: number;
  removed: number;
  /** Undefined where the file stays as it is. */
  content?: Uint8Array;
  problems: FileProblem[];
}

type Tally = Pick<FileUpdate, 'added' | 'changed' | 'removed'>;

/** Makes a file's new content, and moves the bases of its sections on to what it then holds. */
export async function updateFile(
  pull: Pull,
  { file, model, writes }: PlacedFile,
  context: ProjectContext,
): Promise<FileUpdate> {
  const { path } = file;
  const existing = 'content' in file ? file : undefined;
  const format = (existing ?? model)?.contents.format ?? formatOf(file.entry);
  const sections: Section[] = (existing?.contents.sections ?? [])
    .filter(({ repeatsSource }) => !repeatsSource)
    .map(({ locale, namespace, entries }) => ({ locale, namespace, entries }));
  const tally = { added: 0, changed: 0, removed: 0 };

  for (const [merged, entries] of writes) {
    const { locale, namespace } = merged;
    let section = sections.find(
      (other) => other.locale === locale && other.namespace === namespace,
    );
    if (!section) sections.push((section = { locale, namespace, entries: [] }));
    section.entries = withWrites(pull, merged, section.entries, entries, tally);
  }
  const output = {
    path,
    format: format.name,
    sections,
    layout: existing?.content,
    model: model?.content,
  };
  const { content, losses, readBack } = await writeChecked({ ...output, inPlace: true }, context);

  const written = new Set<string>();
  for (const [merged, entries] of writes) {
    for (const entry of entries) {
      advanceBase(merged, entry, readBack(merged, entry.name));
      written.add(`${merged.locale} ${entry.name}`);
    }
  }
  const problems = losses
    .filter(({ locale, key }) => key === undefined || written.has(`${locale} ${key}`))
    .map((loss): FileProblem => ({ ...loss, severity: 'warning', file: path }));
  const isSame = existing && Buffer.compare(existing.content, content) === 0;
  return { path, created: !existing, ...tally, content: isSame ? undefined : content, problems };
}

/** A new key follows the one before it in the source file, or else in the service. */
function withWrites(
  { catalog, remote }: Pull,
  { namespace, removals }: MergedSection,
  old: Entry[],
  writes: Entry[],
  tally: Tally,
): Entry[] {
  const fresh = new Map(writes.map((entry) => [entry.name, entry]));
  const present = new Set(old.map(({ name }) => name));
  const followers = new Map<string | undefined, Entry[]>();
  const sources = entriesOf(catalog, catalog.context.sourceLocale, namespace);
  let last: string | undefined;
  for (const name of new Set([
    ...sources.keys(),
    ...(remote.sources.get(namespace)?.texts.keys() ?? []),
  ])) {
    const entry = fresh.get(name);
    if (present.has(name)) last = name;
    if (present.has(name) || !entry) continue;
    tally.added++;
    const group = followers.get(last) ?? [];
    followers.set(last, group);
    group.push(entry);
  }

  const updated = old.flatMap((entry) => {
    const write = fresh.get(entry.name);
    const isRemoved = removals.has(entry.name);
    if (isRemoved || write?.text === null) tally.removed++;
    else if (write) tally[entry.text ? 'changed' : 'added']++;
    return [...(isRemoved ? [] : [write ?? entry]), ...(followers.get(entry.name) ?? [])];
  });
  return (followers.get(undefined) ?? []).concat(updated);
}

/** A text that the file could not take stays news, so that the next pull says so again. */
function advanceBase(merged: MergedSection, entry: Entry, inFile?: Entry): void {
  const { next } = merged;
  const print = namePrint(entry.name);
  if (entry.text === null) return void next.delete(print);
  if (inFile?.text == null) return;
  const stored = merged.texts.get(entry.name)!;
  const base = agreedOn(inFile, entry.state);
  next.set(print, {
    ...base,
    service: textPrint(stored.text),
    details: next.get(print)?.details ?? base.details,
  });
}
