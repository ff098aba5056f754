import { quoted } from '../../../core/formats/index.ts';
import { entriesIn, isPruned, namePrint, prunedText, textPrint } from '../../../core/sync/index.ts';
import { markPending } from '../../catalog/index.ts';
import { arrayLiteral, type Project, type Tx } from '../../platform/index.ts';
import { nextBase, type Push, sectionsIn } from '../sync/push.ts';
import { loadServiceTexts, type StoredText } from '../sync/service-texts.ts';
import type { TextImport } from './import-texts.ts';
import type { ImportedSection } from './read-files.ts';

type Pruning = Omit<TextImport, 'keys'>;

/**
 * Deletes the keys that the source locale's files no longer hold, and gives their IDs. A push
 * brings all of an app's files, so it also prunes the namespaces whose files are gone.
 */
export async function pruneKeys(
  run: Pruning,
  sections: ImportedSection[],
  push?: Push,
): Promise<number[]> {
  const { tx, project } = run;
  const isSource = (section: ImportedSection) =>
    section.locale === project.sourceLocale && !section.repeatsSource;
  const namespaces = new Set([
    ...sections.filter(isSource).map(({ namespace }) => namespace),
    ...[...(push?.sections.values() ?? [])].map(({ namespace }) => namespace),
  ]);
  const ids: number[] = [];

  for (const [namespace, keys] of await loadServiceTexts(tx, project, project.sourceLocale)) {
    if (!namespaces.has(namespace)) continue;
    const own = sections.filter((section) => section.namespace === namespace);
    const inAny = namesIn(own);
    const inSource = own.some(isSource) ? namesIn(own.filter(isSource)) : inAny;
    for (const key of keys.values()) {
      if (inSource.has(key.name) || (key.text === null && inAny.has(key.name))) continue;
      if (push && !wasRemovedFromFiles(run, push, key)) continue;
      ids.push(key.keyId);
      run.changes.addRemoval(namespace, key.name, key.text);
    }
  }
  run.counts.removed = ids.length;
  await deleteKeys(tx, project, ids);
  return ids;
}

function namesIn(sections: ImportedSection[]): Set<string> {
  return new Set(sections.flatMap(({ entries }) => entries.map(({ name }) => name)));
}

/** Stale files also lack the keys that were added in the dashboard since. */
function wasRemovedFromFiles(run: Pruning, push: Push, key: StoredText): boolean {
  const { namespace, name, text } = key;
  const locale = run.project.sourceLocale;
  const sections = sectionsIn(push, namespace).filter(({ bases }) => bases.length > 0);
  if (sections.length === 0) return key.origin === 'import';
  if (sections.every(({ bases }) => entriesIn(bases, name).every(isPruned))) return false;

  const known = entriesIn(sections.find((section) => section.locale === locale)?.bases ?? [], name);
  const isAsItWas = text === null || known.some((base) => base.service === textPrint(text));
  if (isAsItWas || push.prefer) {
    const isRemoved = isAsItWas || push.prefer === 'files';
    const next = nextBase(push, locale, namespace);
    if (isRemoved) next.set(namePrint(name), prunedText);
    else next.delete(namePrint(name));
    return isRemoved;
  }
  run.counts.conflicts++;
  const message = `The files no longer have this key, but the service changed it to ${quoted(text)}.`;
  run.problems.add({ code: 'conflict', severity: 'error', message, key: name, locale, namespace });
  return false;
}

export async function deleteKeys(tx: Tx, project: Project, ids: number[]): Promise<void> {
  if (ids.length === 0) return;
  await tx.$executeRaw`
    UPDATE keys SET deleted_at = now(), name_hash = NULL WHERE id = ANY(${arrayLiteral(ids)}::int[])`;
  await markPending(tx, project);
}
