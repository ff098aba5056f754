import type { InputFile } from '../../core/formats/index.ts';
import { ensureLocales, refreshStatistics } from '../catalog/index.ts';
import type { Db, Project, Tx } from '../platform/index.ts';
import { loadEntries } from './catalog-entries.ts';
import { changeList } from './change-list.ts';
import type { UndoData } from './history/undo-import.ts';
import { importKeys } from './import-keys.ts';
import { importTexts, type TextImport } from './import-texts.ts';
import { packLayouts, saveLayouts, storedHashes } from './layouts.ts';
import { settleOverlaps } from './overlaps.ts';
import { problemList } from './problem-list.ts';
import { pruneKeys } from './prune-keys.ts';
import { type ImportedSection, readFiles, summarize } from './read-files.ts';
import { changeOrRehearse } from './rehearse.ts';
import type { ImportCounts, ImportResult, ImportSummary, SyncOptions } from './schemas.ts';
import { finishPush, startPush } from './sync/push.ts';
import { mergeSections } from './sync/merge-sections.ts';

/** Plain data, so that it can be sent to another thread. */
export interface ImportInput {
  projectId: number;
  author: string;
  files: InputFile[];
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
  const { files: inputs, projectId, author, dryRun = false, keepEmpty, sync } = input;
  const overwriteReviewed = input.overwriteReviewed || sync?.prefer === 'files';
  const where = { projectId };
  const oldLocales = (await tx.locale.findMany({ where })).map(({ code }) => code);
  const oldNamespaces = new Set((await tx.namespace.findMany({ where })).map(({ name }) => name));
  const sources = await loadEntries(tx, project, project.sourceLocale);

  const files = await readFiles(inputs, project, oldLocales, sources);
  const sections = files.flatMap((file) => file.sections.map((section) => ({ ...section, file })));
  const problems = problemList();
  [...settleOverlaps(sections), ...files.flatMap((file) => file.problems)].forEach(problems.add);

  const locales = await ensureLocales(tx, project, new Set(sections.map(({ locale }) => locale)));
  const { id: importId } = await tx.import.create({ data: { projectId, author, summary: {} } });
  const counts = noCounts();
  const changes = changeList();
  const settings = { tx, project, importId, author, dryRun, overwriteReviewed, keepEmpty };
  const start = { ...settings, locales, sources, counts, problems, changes };

  const push = sync && (await startPush(tx, project, sync));
  const pruned = input.prune ? await pruneKeys(start, sections, push) : [];
  const ordered = bySource(project, sections).flat();
  const merged = push ? await mergeSections(start, ordered, push) : undefined;
  const { keys, ...keyChanges } = await importKeys(tx, project, merged?.forKeys ?? ordered);

  const run: TextImport = { ...start, keys };
  const [layouts] = await Promise.all([
    packLayouts(dryRun ? [] : files, await storedHashes(tx, project)),
    importTexts(run, ...bySource(project, merged?.forTexts ?? sections)),
  ]);
  await saveLayouts(tx, project, layouts, importId);
  const bases = push && !dryRun ? await finishPush(tx, project, push, files) : undefined;
  if (!dryRun) await refreshStatistics(tx, counts.added);

  const created = {
    locales: [...locales.keys()].filter((code) => !oldLocales.includes(code)),
    namespaces: [...keys.keys()].filter((name) => !oldNamespaces.has(name)),
    keys: keyChanges.created.length,
  };
  const summary = { created, counts, files: files.map(summarize) };
  const undo = { ...keyChanges, pruned, bases: bases ?? [] };
  const id = dryRun ? null : await record(tx, importId, summary, undo);
  return { id, dryRun, ...summary, ...changes.result(), ...problems.result(), bases };
}

function noCounts(): ImportCounts {
  const written = { added: 0, changed: 0, removed: 0, broken: 0 };
  return { ...written, unchanged: 0, untranslated: 0, behind: 0, conflicts: 0 };
}

/** The source locale's sections, and the others. */
function bySource(
  { sourceLocale }: Project,
  sections: ImportedSection[],
): [ImportedSection[], ImportedSection[]] {
  return [
    sections.filter(({ locale }) => locale === sourceLocale),
    sections.filter(({ locale }) => locale !== sourceLocale),
  ];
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
