import { placeFindings, quoted, type ReadEntry } from '../../../core/formats/index.ts';
import { checkMessage, parseIfSound } from '../../../core/message/index.ts';
import {
  checkInput,
  type FirstVersion,
  type KeyContext,
  loadKeyContexts,
  messageSettings,
  TARGET_ROWS,
  type TranslationChange,
  type TranslationWriter,
} from '../../catalog/index.ts';
import type { Locale, Project, Tx } from '../../platform/index.ts';
import type { EntriesByNamespace } from '../catalog-entries.ts';
import { type CurrentText, loadCurrentTexts } from '../current-texts.ts';
import type { ChangeList } from './change-list.ts';
import type { ImportedKey, ImportedKeys } from './import-keys.ts';
import type { ProblemList } from './problem-list.ts';
import type { ImportedSection } from './read-files.ts';
import type { ImportCounts } from './schemas.ts';
import type { WriteQueue } from './write-queue.ts';

export interface TextImport {
  tx: Tx;
  project: Project;
  importId: number;
  dryRun?: boolean;
  overwriteReviewed?: boolean;
  keepEmpty?: boolean;
  locales: Map<string, Locale>;
  keys: ImportedKeys;
  sources: EntriesByNamespace;
  counts: ImportCounts;
  problems: ProblemList;
  changes: ChangeList;
  writer: TranslationWriter;
  /** By key ID, for as long as its source stays the same. */
  contexts: Map<number, KeyContext>;
  queue: WriteQueue;
}

/** A text of a file, with the translation that it is meant for. */
interface FileText {
  section: ImportedSection;
  entry: ReadEntry;
  text: string;
  key: ImportedKey;
  keyId: number;
  localeId: number;
}

interface Writes {
  first: FirstVersion[];
  changes: TranslationChange[];
}

/**
 * Writes the texts that differ from the catalog's: the source's first, as the rest depend on them.
 * The last write may still be in the run's queue afterwards.
 */
export async function importTexts(
  run: TextImport,
  sourceSections: ImportedSection[],
  targetSections: ImportedSection[],
): Promise<void> {
  for (const batch of textBatches(run, sourceSections)) {
    // A source text bears on the translations before it.
    await run.queue.drain();
    const writes = await writesFor(run, batch);
    await write(run, writes);
    for (const { keyId } of writes.changes) run.contexts.delete(keyId);
  }
  for (const batch of textBatches(run, targetSections)) {
    const writes = await writesFor(run, batch);
    if (!run.dryRun) await run.queue.add(write(run, writes));
  }
}

async function write({ writer }: TextImport, { first, changes }: Writes): Promise<void> {
  await writer.writeFirst(first);
  await writer.write(changes);
}

async function writesFor(run: TextImport, batch: FileText[]): Promise<Writes> {
  const current = await currentTexts(run.tx, batch);
  await loadContexts(run, batch, current);

  const writes: Writes = { first: [], changes: [] };
  for (const fileText of batch) {
    const { section, entry, text, key, keyId, localeId } = fileText;
    const context = run.contexts.get(keyId);
    const isSource = section.locale === run.project.sourceLocale;
    // Translated files may repeat a source text, and only the first of them is a first version.
    if (key.created && (!isSource || key.getsSource)) {
      if (isSource) key.getsSource = false;
      const broken = checkNewText(run, fileText, null, context);
      const sourceVersion = isSource ? 1 : context!.sourceVersion;
      writes.first.push({ keyId, localeId, text, state: entry.state, broken, sourceVersion });
    } else {
      const change = changeFor(run, fileText, current.get(fileText), context);
      if (change) writes.changes.push(change);
    }
  }
  return writes;
}

function* textBatches(run: TextImport, sections: ImportedSection[]): Generator<FileText[]> {
  let batch: FileText[] = [];
  for (const section of sections) {
    const localeId = run.locales.get(section.locale)!.id;
    const keys = run.keys.get(section.namespace)!;
    const sources = run.sources.get(section.namespace);
    for (const entry of section.entries) {
      const { name, text } = entry;
      if (text === null || (text === '' && !run.keepEmpty && sources?.get(name)?.text !== '')) {
        run.counts.untranslated++;
        continue;
      }
      const key = keys.get(name)!;
      batch.push({ section, entry, text, key, keyId: key.id, localeId });
      if (batch.length === TARGET_ROWS) {
        yield batch;
        batch = [];
      }
    }
  }
  if (batch.length > 0) yield batch;
}

/** Texts about to be replaced are read again under a lock, so that no review slips in between. */
async function currentTexts(tx: Tx, batch: FileText[]): Promise<Map<FileText, CurrentText>> {
  const current = await loadCurrentTexts(
    tx,
    batch.filter(({ key }) => !key.created),
  );
  const differing = [...current.keys()].filter((row) => current.get(row)?.text !== row.text);
  for (const [row, locked] of await loadCurrentTexts(tx, differing, { lock: true })) {
    current.set(row, locked);
  }
  return current;
}

/** Only a text that is new, or whose error has to be explained, is checked. */
async function loadContexts(
  { tx, project, contexts }: TextImport,
  batch: FileText[],
  current: Map<FileText, CurrentText>,
): Promise<void> {
  const lacking = batch.filter((row) => {
    if (contexts.has(row.keyId) || row.section.locale === project.sourceLocale) return false;
    const known = current.get(row);
    return known?.text !== row.text || known.broken;
  });
  const keyIds = [...new Set(lacking.map((row) => row.keyId))];
  for (const [keyId, context] of await loadKeyContexts(tx, project, keyIds)) {
    contexts.set(keyId, context);
  }
}

function changeFor(
  run: TextImport,
  fileText: FileText,
  current: CurrentText | undefined,
  context: KeyContext | undefined,
): TranslationChange | undefined {
  const { section, entry, text, keyId, localeId } = fileText;
  const isProtected =
    current?.state === 'reviewed' &&
    current.text !== null &&
    section.locale !== run.project.sourceLocale &&
    !run.overwriteReviewed;

  if (current?.text === text) {
    if (current.broken) reportBroken(run, fileText, context);
    const restate = entry.state !== undefined && entry.state !== current.state && !isProtected;
    run.counts[restate ? 'changed' : 'unchanged']++;
    if (!restate) return undefined;
    run.changes.addText(section, entry, text);
    return { keyId, localeId, text, state: entry.state, broken: current.broken, restate };
  }
  if (isProtected) {
    reportConflict(run, fileText, current.text ?? '');
    return undefined;
  }

  const broken = checkNewText(run, fileText, current?.text ?? null, context);
  return { keyId, localeId, text, state: entry.state, broken };
}

/** Counts and lists a text that is to be written, and tells whether it is broken. */
function checkNewText(
  run: TextImport,
  fileText: FileText,
  before: string | null,
  context: KeyContext | undefined,
): boolean {
  const { section, entry, text } = fileText;
  const input = checkInput(run.project, section.locale, text, context);
  const broken = !parseIfSound(input, messageSettings(run.project));
  if (broken) reportBroken(run, fileText, context);
  run.counts[before === null ? 'added' : 'changed']++;
  run.changes.addText(section, entry, before);
  return broken;
}

function reportBroken(run: TextImport, fileText: FileText, context?: KeyContext): void {
  const { section, entry, text } = fileText;
  const input = checkInput(run.project, section.locale, text, context);
  run.counts.broken++;
  const findings = checkMessage(input, messageSettings(run.project));
  for (const problem of placeFindings(section.file, entry, findings)) {
    if (problem.severity === 'error') run.problems.add({ ...whereIs(fileText), ...problem });
  }
}

function reportConflict(run: TextImport, fileText: FileText, reviewed: string): void {
  run.counts.conflicts++;
  run.problems.add({
    code: 'reviewed-conflict',
    severity: 'warning',
    message: `The reviewed text ${quoted(reviewed)} stays. To replace it with ${quoted(fileText.text)}, set "overwriteReviewed".`,
    ...whereIs(fileText),
  });
}

function whereIs({ section, entry }: FileText) {
  const { locale, namespace, file } = section;
  const { name, line, column } = entry;
  return { file: file.path, line, column, key: name, locale, namespace };
}
