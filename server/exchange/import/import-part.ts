import { ensureLocales } from '../../catalog/index.ts';
import type { Project } from '../../platform/index.ts';
import type { UndoData } from '../history/undo-import.ts';
import { packLayouts, saveLayouts } from '../layouts/layouts.ts';
import type { FileSummary } from '../schemas.ts';
import { mergeSections } from '../sync/merge-sections.ts';
import type { Push } from '../sync/push.ts';
import { importKeys } from './import-keys.ts';
import { importTexts, type TextImport } from './import-texts.ts';
import { refuseRepeats, settleOverlaps } from './overlaps.ts';
import { pruneKeys } from './prune-keys.ts';
import { type ImportedFile, type ImportedSection, summarize } from './read-files.ts';

/** An import under way. Each part adds to it. */
export interface ImportRun extends TextImport {
  prune?: boolean;
  push?: Push;
  namespaceIds: Map<string, number>;
  layoutHashes: Map<string, string>;
  /** The file that held each locale and namespace so far. */
  places: Map<string, string>;
  files: FileSummary[];
  undo: UndoData;
}

/** Stores the files' locales, keys, texts and layouts, and gives their locales. */
export async function importPart(run: ImportRun, files: ImportedFile[]): Promise<Set<string>> {
  const { tx, project, push, undo } = run;
  const sections = files.flatMap((file) => file.sections.map((section) => ({ ...section, file })));
  refuseRepeats(sections, run.places);
  const warnings = settleOverlaps(sections);
  [...warnings, ...files.flatMap((file) => file.problems)].forEach(run.problems.add);

  const codes = new Set(sections.map(({ locale }) => locale));
  if ([...codes].some((code) => !run.locales.has(code))) {
    run.locales = await ensureLocales(tx, project, codes);
  }
  if (run.prune) undo.pruned = await pruneKeys(run, sections, push);

  const ordered = bySource(project, sections).flat();
  const merged = push && (await mergeSections(run, ordered, push));
  const keys = await importKeys(run, merged?.forKeys ?? ordered);
  undo.created = undo.created.concat(keys.created);
  undo.described = undo.described.concat(keys.described);

  const [layouts] = await Promise.all([
    packLayouts(run.dryRun ? [] : files, run.layoutHashes),
    importTexts(run, ...bySource(project, merged?.forTexts ?? sections)),
  ]);
  await run.queue.add(saveLayouts(tx, project, layouts, run.importId));
  run.files = run.files.concat(files.map(summarize));
  return codes;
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
