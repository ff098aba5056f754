import type { InputFile } from '../../core/formats/index.ts';
import { ensureLocales, refreshStatistics } from '../catalog/index.ts';
import {
  ApiError,
  type Db,
  inTransaction,
  lockProject,
  type Project,
  type Tx,
} from '../platform/index.ts';
import { loadEntries } from './catalog-entries.ts';
import { importKeys } from './import-keys.ts';
import { importTexts, type TextImport } from './import-texts.ts';
import { packLayouts, saveLayouts, storedHashes } from './layouts.ts';
import { settleOverlaps } from './overlaps.ts';
import { problemList } from './problem-list.ts';
import { type ImportedFile, readFiles } from './read-files.ts';
import type { ImportResult } from './schemas.ts';

/** Plain data, so that it can be sent to another thread. */
export interface ImportInput {
  projectId: number;
  author: string;
  files: InputFile[];
  dryRun?: boolean;
  overwriteReviewed?: boolean;
  keepEmpty?: boolean;
}

/** Carries a dry run's result out of its transaction, and so rolls that back. */
class DryRunEnd extends Error {
  readonly result: ImportResult;

  constructor(result: ImportResult) {
    super('The dry run is over.');
    this.result = result;
  }
}

/** Imports all files or none. A dry run takes the same path, so it gives the same result. */
export async function importFiles(db: Db, input: ImportInput): Promise<ImportResult> {
  try {
    return await inTransaction(db, async (tx) => {
      await lockProject(tx, input.projectId);
      const project = await tx.project.findUnique({ where: { id: input.projectId } });
      if (!project) throw new ApiError(404, 'project-not-found', 'The project was just deleted.');
      const result = await runImport(tx, project, input);
      if (input.dryRun) throw new DryRunEnd({ ...result, id: null, dryRun: true });
      return result;
    });
  } catch (error) {
    if (error instanceof DryRunEnd) return error.result;
    throw error;
  }
}

async function runImport(tx: Tx, project: Project, input: ImportInput): Promise<ImportResult> {
  const { files: inputs, projectId, author, dryRun, overwriteReviewed, keepEmpty } = input;
  const where = { projectId };
  const oldLocales = (await tx.locale.findMany({ where })).map(({ code }) => code);
  const oldNamespaces = new Set((await tx.namespace.findMany({ where })).map(({ name }) => name));
  const sources = await loadEntries(tx, project, project.sourceLocale);

  const files = await readFiles(inputs, project, oldLocales, sources);
  const sections = files.flatMap((file) => file.sections.map((section) => ({ ...section, file })));
  const problems = problemList();
  [...settleOverlaps(sections), ...files.flatMap((file) => file.problems)].forEach(problems.add);

  const sourceSections = sections.filter(({ locale }) => locale === project.sourceLocale);
  const targetSections = sections.filter(({ locale }) => locale !== project.sourceLocale);
  const locales = await ensureLocales(tx, project, new Set(sections.map(({ locale }) => locale)));
  const { keys, ...keyCounts } = await importKeys(
    tx,
    project,
    sourceSections.concat(targetSections),
  );
  const { id: importId } = await tx.import.create({ data: { projectId, author, summary: {} } });

  const counts = { added: 0, changed: 0, unchanged: 0, untranslated: 0, conflicts: 0, broken: 0 };
  const settings = { importId, author, dryRun, overwriteReviewed, keepEmpty };
  const run: TextImport = { tx, project, ...settings, locales, keys, sources, counts, problems };
  const [layouts] = await Promise.all([
    packLayouts(dryRun ? [] : files, await storedHashes(tx, project)),
    importTexts(run, sourceSections, targetSections),
  ]);
  await saveLayouts(tx, project, layouts);
  if (!dryRun) await refreshStatistics(tx, counts.added);

  const created = {
    locales: [...locales.keys()].filter((code) => !oldLocales.includes(code)),
    namespaces: [...keys.keys()].filter((name) => !oldNamespaces.has(name)),
    keys: keyCounts.created,
  };
  const summary = { created, counts, files: files.map(summarize) };
  const changedAnything = changesIn(summary) + keyCounts.described > 0;
  if (changedAnything) await tx.import.update({ where: { id: importId }, data: { summary } });
  else await tx.import.delete({ where: { id: importId } });
  return { id: changedAnything ? importId : null, dryRun: false, ...summary, ...problems.result() };
}

function changesIn({ created, counts }: Pick<ImportResult, 'created' | 'counts'>): number {
  const { locales, namespaces, keys } = created;
  return locales.length + namespaces.length + keys + counts.added + counts.changed;
}

function summarize({ path, format, sections }: ImportedFile): ImportResult['files'][number] {
  return {
    path,
    format: format.name,
    locales: [...new Set(sections.map((section) => section.locale))],
    namespaces: [...new Set(sections.map((section) => section.namespace))],
    entries: sections.reduce((sum, section) => sum + section.entries.length, 0),
  };
}
