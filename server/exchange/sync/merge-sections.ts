import { setImmediate } from 'node:timers/promises';
import { quoted, type ReadEntry } from '../../../core/formats/index.ts';
import {
  agreedOn,
  type Base,
  type BaseText,
  detailsPrint,
  entriesIn,
  isPruned,
  namePrint,
  newerSide,
  textPrint,
  type Verdict,
} from '../../../core/sync/index.ts';
import { ApiError } from '../../platform/index.ts';
import { loadCurrentTexts } from '../current-texts.ts';
import type { TextImport } from '../import/import-texts.ts';
import type { ImportedSection } from '../import/read-files.ts';
import { nextBase, type Push, sectionOf } from './push.ts';
import { loadServiceTexts, type StoredText } from './service-texts.ts';

type Run = TextImport;

interface Merge {
  run: Run;
  push: Push;
  section: ImportedSection;
  bases: Base[];
  next: Base;
  /** Texts about to be replaced, as they were when that was decided. */
  replaced: StoredText[];
}

interface MergedSections {
  /** Without the keys that the service has deleted and the descriptions that are not news. */
  forKeys: ImportedSection[];
  /** Only the texts that the files have changed. */
  forTexts: ImportedSection[];
}

/** Narrows a push to what changed in the files since their base. The source's sections come first. */
export async function mergeSections(
  run: Run,
  sections: ImportedSection[],
  push: Push,
): Promise<MergedSections> {
  const { tx, project } = run;
  const merged: MergedSections = { forKeys: [], forTexts: [] };
  const revived = new Set<string>();
  const isEmpty = project.keyCounter === 0;

  for (const locale of new Set(sections.map((section) => section.locale))) {
    await setImmediate();
    const stored = isEmpty ? undefined : await loadServiceTexts(tx, project, locale);
    const replaced: StoredText[] = [];
    for (const section of sections.filter((other) => other.locale === locale)) {
      const { namespace } = section;
      const { bases } = sectionOf(push, locale, namespace);
      const sourceBases = sectionOf(push, project.sourceLocale, namespace).bases;
      const merge = {
        run,
        push,
        section,
        bases,
        next: nextBase(push, locale, namespace),
        replaced,
      };
      const forKeys: ReadEntry[] = [];
      const forTexts: ReadEntry[] = [];

      for (const entry of section.entries) {
        const { name } = entry;
        const isFromEarlierPart = run.keys.get(namespace)?.get(name)?.created;
        const key = isFromEarlierPart ? undefined : stored?.get(namespace)?.get(name);
        const known = entriesIn(bases, name);
        const wasKnown = known.length > 0 || entriesIn(sourceBases, name).length > 0;
        const isRevived = () => isFromEarlierPart || revived.has(JSON.stringify([namespace, name]));
        const isDeleted = !key && wasKnown && !isRevived();
        const taken = mergeEntry(merge, entry, isDeleted ? 'deleted' : key, known);
        if (taken) forTexts.push(taken);
        if (taken && !key && !isEmpty) revived.add(JSON.stringify([namespace, name]));
        if (isDeleted && !taken) continue;
        const isOldNews = key && known.some((base) => base.details === detailsPrint(entry));
        forKeys.push(isOldNews ? { ...entry, description: undefined } : entry);
      }
      merged.forKeys.push({ ...section, entries: forKeys });
      merged.forTexts.push({ ...section, entries: forTexts });
    }
    await lockUnchanged(run, locale, replaced);
  }
  return merged;
}

/** Gives the entry if it is to be imported, and moves the base on. */
function mergeEntry(
  merge: Merge,
  entry: ReadEntry,
  stored: StoredText | 'deleted' | undefined,
  known: BaseText[],
): ReadEntry | undefined {
  const { run, push, section, next } = merge;
  const { name, text } = entry;
  const sourceIsEmpty = () => run.sources.get(section.namespace)?.get(name)?.text === '';
  if (text === null || (text === '' && !run.keepEmpty && !sourceIsEmpty())) {
    run.counts.untranslated++;
    return undefined;
  }
  const print = namePrint(name);
  const agreed = agreedOn(entry);
  const found = verdictOn(merge, text, stored, known, agreed);
  const verdict = found === 'conflict' ? (push.prefer ?? found) : found;
  const current = stored === 'deleted' ? undefined : stored;

  if (verdict === 'conflict') {
    reportConflict(merge, entry, current);
    return undefined;
  }
  if (verdict === 'files') {
    if (current?.state) merge.replaced.push(current);
    next.set(print, agreed);
    return entry;
  }
  const base = known.findLast(({ file }) => file === agreed.file);
  if (verdict === 'service') {
    run.counts.behind++;
    if (!section.repeatsSource) next.set(print, { ...(base ?? agreed), details: agreed.details });
    return undefined;
  }
  return mergeState(merge, entry, current!, base);
}

function verdictOn(
  { run, section, bases }: Merge,
  text: string,
  stored: StoredText | 'deleted' | undefined,
  known: BaseText[],
  agreed: BaseText,
): Verdict {
  if (!stored) return 'files';
  if (stored === 'deleted') {
    if (section.repeatsSource || known.length === 0) return 'service';
    if (known.every(isPruned)) return 'files';
    return known.some(({ file }) => file === agreed.file) ? 'service' : 'conflict';
  }
  const verdict = newerSide(text, stored, known);
  // Without a lock file, only what a person has saved is known to be worth a conflict.
  const onlyImported = verdict === 'conflict' && bases.length === 0 && stored.origin === 'import';
  if (verdict !== 'files' && !onlyImported) return verdict;
  return isProtected(run, section, stored) ? 'conflict' : 'files';
}

function isProtected(run: Run, { locale }: ImportedSection, { text, state }: StoredText): boolean {
  const isReviewed = state === 'reviewed' && text !== null;
  return isReviewed && locale !== run.project.sourceLocale && !run.overwriteReviewed;
}

/** Where the texts agree, the file's state counts only if the service's has not moved. */
function mergeState(
  { run, section, next }: Merge,
  entry: ReadEntry,
  stored: StoredText,
  base: BaseText | undefined,
): ReadEntry | undefined {
  const state = stored.state!;
  const restates =
    entry.state !== undefined &&
    entry.state !== state &&
    (base ? base.state === state : stored.origin === 'import') &&
    !isProtected(run, section, stored);
  const statesAgree = restates || entry.state === state;
  const baseState = statesAgree ? entry.state : (base?.state ?? entry.state ?? state);
  const agreed = agreedOn(entry, baseState);
  next.set(namePrint(entry.name), { ...agreed, service: textPrint(stored.text) });
  if (restates) return { ...entry, text: stored.text };
  run.counts.unchanged++;
  return undefined;
}

function reportConflict(
  { run, push, section }: Merge,
  entry: ReadEntry,
  stored?: StoredText,
): void {
  const { locale, namespace, file } = section;
  const { name: key, line, column, text } = entry;
  const theirs = !stored
    ? 'the service has deleted the key'
    : stored.text === null
      ? 'the service has cleared the text'
      : `the service has ${stored.state === 'reviewed' ? 'the reviewed ' : ''}${quoted(stored.text)}`;
  const message = `The file has ${quoted(text ?? '')}, but ${theirs}.`;
  run.counts.conflicts++;
  push.unsettled.add(file);
  const place = { file: file.path, line, column, key, locale, namespace };
  run.problems.add({ code: 'conflict', severity: 'error', message, ...place });
}

/** Makes sure that no edit slips in between the decision and the write. */
async function lockUnchanged(
  { tx, locales }: Run,
  locale: string,
  texts: StoredText[],
): Promise<void> {
  const localeId = locales.get(locale)!.id;
  const rows = texts.map(({ keyId, name, text }) => ({ keyId, localeId, name, text }));
  for (const [row, { text }] of await loadCurrentTexts(tx, rows, { lock: true })) {
    if (text === row.text) continue;
    const detail = `The ${locale} text of ${quoted(row.name)} was edited just now. Nothing was imported; push again.`;
    throw new ApiError(409, 'edited-meanwhile', detail);
  }
}
