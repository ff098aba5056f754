import { ensureLocales, openTranslationWriter, refreshStatistics } from '../../catalog/index.ts';
import type { Db, Project, Tx } from '../../platform/index.ts';
import { loadEntries } from '../catalog-entries.ts';
import type { UndoData } from '../history/undo-import.ts';
import { storedHashes } from '../layouts/layouts.ts';
import { fileLinker } from '../layouts/linked-files.ts';
import { changeOrRehearse } from '../rehearse.ts';
import type { SyncOptions } from '../schemas.ts';
import { finishPush, startPush } from '../sync/push.ts';
import type { ReceivedFile } from '../upload/spool.ts';
import { changeList } from './change-list.ts';
import { importPart, type ImportRun } from './import-part.ts';
import { problemList } from './problem-list.ts';
import { type ImportedFile, readParts } from './read-files.ts';
import type { ImportCounts, ImportResult, ImportSummary } from './schemas.ts';
import { writeQueue } from './write-queue.ts';

/** Plain data, so that it can be sent to another process. */
export interface ImportInput {
  projectId: number;
  author: string;
  files: ReceivedFile[];
  dryRun?: boolean;
  overwriteReviewed?: boolean;
  keepEmpty?: boolean;
  prune?: boolean;
  /** Makes the import three-way. */
  sync?: SyncOptions;
}

/** Imports all files or none. */
export function importFiles(db: Db, input: ImportInput): Promise<ImportResult> {
  return changeOrRehearse(db, input, (tx, project) => runImport(tx, project, input));
}

async function runImport(tx: Tx, project: Project, input: ImportInput): Promise<ImportResult> {
  const where = { projectId: project.id };
  const oldLocales = (await tx.locale.findMany({ where })).map(({ code }) => code);
  const oldNamespaces = new Set((await tx.namespace.findMany({ where })).map(({ name }) => name));
  const run = await startRun(tx, project, input);
  const { dryRun = false, sources, counts, undo } = run;

  // What to prune shows only in all the files together.
  const reading = {
    project,
    locales: oldLocales,
    sources,
    link: fileLinker(tx, project),
    keepWhole: input.prune,
    // Created part by part, each locale would wait for the writes before it.
    async announceLocales(codes: string[]) {
      run.locales = await ensureLocales(tx, project, codes);
    },
  };
  await importParts(run, readParts(input.files, reading)).finally(run.queue.drain);
  await run.writer.finish();
  if (!dryRun) await refreshStatistics(tx, counts.added);

  const created = {
    locales: [...run.locales.keys()].filter((code) => !oldLocales.includes(code)),
    namespaces: [...run.keys.keys()].filter((name) => !oldNamespaces.has(name)),
    keys: undo.created.length,
  };
  const summary = { created, counts, files: run.files };
  const id = dryRun ? null : await record(tx, run.importId, summary, undo);
  const bases = run.push && !dryRun ? undo.bases : undefined;
  return { id, dryRun, ...summary, ...run.changes.result(), ...run.problems.result(), bases };
}

async function startRun(tx: Tx, project: Project, input: ImportInput): Promise<ImportRun> {
  const { projectId, author, dryRun, keepEmpty, prune, sync } = input;
  const { id: importId } = await tx.import.create({ data: { projectId, author, summary: {} } });
  return {
    tx,
    project,
    importId,
    dryRun,
    keepEmpty,
    prune,
    overwriteReviewed: input.overwriteReviewed || sync?.prefer === 'files',
    push: sync && (await startPush(tx, project, sync)),
    sources: await loadEntries(tx, project, project.sourceLocale),
    layoutHashes: await storedHashes(tx, project),
    writer: openTranslationWriter(tx, project, { author, origin: 'import', importId }),
    queue: writeQueue(),
    locales: new Map(),
    namespaceIds: new Map(),
    keys: new Map(),
    contexts: new Map(),
    places: new Map(),
    files: [],
    counts: noCounts(),
    problems: problemList(),
    changes: changeList(),
    undo: { created: [], described: [], pruned: [], bases: [] },
  };
}

async function importParts(run: ImportRun, parts: AsyncIterator<ImportedFile[]>): Promise<void> {
  const { tx, project, push, undo } = run;
  async function finish(files: ImportedFile[], isDone: (code: string) => boolean): Promise<void> {
    if (!push || run.dryRun) return;
    undo.bases = undo.bases.concat(await finishPush(tx, project, push, files, isDone));
  }

  // A later part may still repeat a source text, so the first one's bases are stored last.
  let firstPart: ImportedFile[] | undefined;
  let upcoming = parts.next();
  for (let part = await upcoming; !part.done; part = await upcoming) {
    const files = part.value;
    const locales = await importPart(run, files);
    upcoming = parts.next();
    // Its failure is thrown when its turn comes.
    upcoming.catch(() => {});
    if (firstPart)
      await finish(files, (code) => code !== project.sourceLocale && locales.has(code));
    firstPart ??= files;
  }
  await finish(firstPart ?? [], () => true);
}

function noCounts(): ImportCounts {
  const written = { added: 0, changed: 0, removed: 0, broken: 0 };
  return { ...written, unchanged: 0, untranslated: 0, behind: 0, conflicts: 0 };
}

/** An import that changed nothing is not listed. */
async function record(
  tx: Tx,
  id: number,
  summary: ImportSummary,
  undo: UndoData,
): Promise<number | null> {
  const { created, counts } = summary;
  const lists = [created.locales, created.namespaces, undo.created, undo.described, undo.pruned];
  if (counts.added + counts.changed === 0 && lists.every((list) => list.length === 0)) {
    await tx.import.deleteMany({ where: { id } });
    return null;
  }
  await tx.$executeRaw`
    UPDATE imports SET summary = ${JSON.stringify(summary)}::jsonb, undo = ${JSON.stringify(undo)}::jsonb
    WHERE id = ${id}`;
  return id;
}
