import { type Base, mergedBase, packBase, unpackBase } from '../../../core/sync/index.ts';
import type { Project, Tx } from '../../platform/index.ts';
import type { ImportedFile } from '../import/read-files.ts';
import type { SyncOptions } from '../schemas.ts';
import { loadBases, storeBases } from './bases.ts';
import { rememberFiles } from './pushed-files.ts';

/** One locale and namespace in a push. */
export interface PushSection {
  locale: string;
  namespace: string;
  /** As the lock file names them. */
  ids: string[];
  bases: Base[];
  /** The base after the push, once the push has touched it. */
  next?: Base;
}

/** What makes an import three-way. */
export interface Push extends Pick<SyncOptions, 'prefer'> {
  sections: Map<string, PushSection>;
  /** Files with conflicts, which the next push has to look at again. */
  unsettled: Set<ImportedFile>;
}

export interface NewBase {
  locale: string;
  namespace: string;
  id: string;
  replaced: string[];
}

export async function startPush(tx: Tx, project: Project, options: SyncOptions): Promise<Push> {
  const push: Push = { prefer: options.prefer, sections: new Map(), unsettled: new Set() };
  for (const { id, locale, namespace, content } of await loadBases(tx, project, options.bases)) {
    const section = sectionOf(push, locale, namespace);
    section.ids.push(id);
    section.bases.push(unpackBase(content));
  }
  return push;
}

export function sectionOf(push: Push, locale: string, namespace: string): PushSection {
  const place = `${locale} ${namespace}`;
  const section = push.sections.get(place) ?? { locale, namespace, ids: [], bases: [] };
  push.sections.set(place, section);
  return section;
}

export function sectionsIn(push: Push, namespace: string): PushSection[] {
  return [...push.sections.values()].filter((section) => section.namespace === namespace);
}

export function nextBase(push: Push, locale: string, namespace: string): Base {
  const section = sectionOf(push, locale, namespace);
  return (section.next ??= mergedBase(section.bases));
}

/**
 * Stores the new bases of the locales that are done, and lets go of them. Notes which of the files
 * need not be sent again.
 */
export async function finishPush(
  tx: Tx,
  project: Project,
  push: Push,
  files: ImportedFile[],
  isDone: (locale: string) => boolean,
): Promise<NewBase[]> {
  const done = [...push.sections.values()].filter(({ locale }) => isDone(locale));
  const packed = done.flatMap(({ locale, namespace, next }) =>
    next ? [{ locale, namespace, content: packBase(next) }] : [],
  );
  for (const section of done) section.next = undefined;
  const bases = (await storeBases(tx, project, packed)).map(({ locale, namespace, id }) => {
    return { locale, namespace, id, replaced: sectionOf(push, locale, namespace).ids };
  });
  const settled = files.filter((file) => !push.unsettled.has(file));
  await rememberFiles(tx, project, settled, bases);
  return bases;
}
