import type { Entry, FileProblem, ProjectContext } from '../../../../core/formats/index.ts';
import { baseId, packBase } from '../../../../core/sync/index.ts';
import type { Config } from '../../config/index.ts';
import type { Lock, LockLine } from './lock-file.ts';
import { type MergedSection, mergeTexts, type Pull } from './merge-texts.ts';
import { placeTexts } from './place-texts.ts';
import { type FileUpdate, updateFile } from './update-file.ts';

export interface PullCounts {
  conflicts: number;
  /** Texts that only the files have changed. */
  ahead: number;
  /** Keys that the service has deleted, and keys that were removed from the files. */
  onlyInFiles: number;
  onlyInService: number;
}

export interface PullPlan {
  files: Required<FileUpdate>[];
  problems: FileProblem[];
  counts: PullCounts;
  /** The bases that differ from the lock file's. An empty one has no `id`. */
  bases: (Omit<LockLine, 'id'> & { id?: string; content: Uint8Array })[];
}

/** Works out every file before the first is written, so that a refusal leaves all as they were. */
export async function planPull(config: Config, lock: Lock, pull: Pull): Promise<PullPlan> {
  const { catalog, remote, absent } = pull;
  const sections = remote.sections.map((section) => mergeTexts(pull, section));
  const placed = placeTexts(config, catalog, sections);
  const context = contextAfter(pull, sections);
  const updates = new Map<string, FileUpdate>();
  for (const file of placed.files)
    updates.set(file.file.path, await updateFile(pull, file, context));

  for (const { path, content, contents } of catalog.files.filter((file) => absent.has(file.path))) {
    const { added = 0, removed = 0, problems = [], ...update } = updates.get(path) ?? {};
    const had = contents.sections.flatMap((section) =>
      section.repeatsSource ? [] : section.entries,
    );
    const texts = had.filter(({ text }) => text).length + added - removed;
    const tally = { added: Math.max(0, texts), changed: 0, removed: 0 };
    const final = 'content' in update ? update.content : undefined;
    updates.set(path, { path, created: true, ...tally, problems, content: final ?? content });
  }

  const conflicts = sections.flatMap((section) => section.conflicts);
  const all = [...updates.values()];
  return {
    files: all.flatMap(({ content, ...update }) => (content ? [{ ...update, content }] : [])),
    problems: [...conflicts, ...placed.problems, ...all.flatMap(({ problems }) => problems)],
    counts: {
      conflicts: conflicts.length,
      ahead: sections.reduce((sum, { ahead }) => sum + ahead, 0),
      onlyInFiles: countKeys(sections, 'onlyInFiles'),
      onlyInService: countKeys(sections, 'onlyInService'),
    },
    bases: changedBases(lock, sections),
  };
}

/** Conversions depend on the source texts, which are those of the files once the pull is done. */
function contextAfter({ catalog, remote }: Pull, sections: MergedSection[]): ProjectContext {
  const { context } = catalog;
  const sources = sections.filter(({ locale }) => locale === context.sourceLocale);
  const writes = new Map(sources.map((section) => [section.namespace, section.writes]));
  return {
    ...context,
    sourceEntry: (name, namespace) =>
      writes.get(namespace)?.get(name) ??
      context.sourceEntry?.(name, namespace) ??
      (remote.sources.get(namespace)?.texts.get(name) as Entry | undefined),
  };
}

function countKeys(sections: MergedSection[], list: 'onlyInFiles' | 'onlyInService'): number {
  const keys = sections.flatMap((section) =>
    section[list].map((name) => JSON.stringify([section.namespace, name])),
  );
  return new Set(keys).size;
}

function changedBases(lock: Lock, sections: MergedSection[]): PullPlan['bases'] {
  const locked = new Map<string, string[]>();
  for (const { locale, namespace, id } of lock.lines) {
    const place = `${locale} ${namespace}`;
    locked.set(place, [...(locked.get(place) ?? []), id]);
  }
  return sections.flatMap(({ locale, namespace, next, bases }) => {
    const content = packBase(next);
    const id = baseId(locale, namespace, content);
    const ids = locked.get(`${locale} ${namespace}`) ?? [];
    if (String(ids) === id && bases.length > 0) return [];
    return { locale, namespace, content, id: next.size > 0 ? id : undefined };
  });
}
