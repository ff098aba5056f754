import { FileError, readTmx, writeTmx, type TmxUnit } from '../../../core/formats/index.ts';
import {
  equivalentLocale,
  languageOf,
  likelyLocale,
  shortLocale,
} from '../../../core/locale/index.ts';
import { findLocale, folded, inBatches, isSettled } from '../../catalog/index.ts';
import {
  inTransaction,
  lockProject,
  Prisma,
  type Db,
  type Project,
  type Tx,
} from '../../platform/index.ts';
import { readUpload, type Upload } from '../files.ts';
import type { MemoryImport, MemorySize } from './schemas.ts';

interface Entry {
  source: string;
  locale: string;
  text: string;
}

/** The file's locale that stands for the source locale, whichever the file calls its own source. */
function sourceLocaleIn(units: TmxUnit[], sourceLocale: string): string {
  const codes = [...new Set(units.flatMap((unit) => unit.map(({ locale }) => locale)))];
  const found =
    equivalentLocale(sourceLocale, codes) ??
    codes.find((code) => languageOf(code) === languageOf(sourceLocale));
  if (found) return found;
  const others = codes.length > 0 ? ` It has ${codes.slice(0, 10).join(', ')}.` : '';
  const message = `The file has no text in the source locale, ${sourceLocale}.${others}`;
  throw new FileError('no-source-texts', message);
}

export async function importTmx(db: Db, project: Project, upload: Upload): Promise<MemoryImport> {
  const { units, problems, sourceLocale } = await readUpload(upload, (content) => {
    const read = readTmx(content, project);
    return { ...read, sourceLocale: sourceLocaleIn(read.units, project.sourceLocale) };
  });
  const byUnit = units.map((unit): Entry[] => {
    const source =
      unit.find(({ locale }) => locale === sourceLocale) ??
      unit.find(({ locale }) => languageOf(locale) === languageOf(sourceLocale));
    return unit
      .filter(({ locale }) => source && locale !== source.locale)
      .map(({ locale, text }) => ({ source: source!.text, locale: likelyLocale(locale), text }));
  });
  const entries = byUnit.flat();

  const added = await inTransaction(db, async (tx) => {
    await lockProject(tx, project.id);
    let count = 0;
    for (const batch of inBatches(entries)) count += await store(tx, project, batch);
    await tx.$executeRaw`ANALYZE (SKIP_LOCKED) memory_sources, memory_translations`;
    return count;
  });
  const skipped = byUnit.filter((unit) => unit.length === 0).length;
  return { added, known: entries.length - added, skipped, problems };
}

async function store(tx: Tx, project: Project, entries: readonly Entry[]): Promise<number> {
  const sources = JSON.stringify([...new Set(entries.map(({ source }) => source))]);
  await tx.$executeRaw`
    INSERT INTO memory_sources (project_id, hash, text, folded)
    SELECT ${project.id}, sha256(convert_to(text, 'UTF8')), text, ${folded(Prisma.sql`text`)}
    FROM json_array_elements_text(${sources}::json) AS given(text)
    ON CONFLICT DO NOTHING`;
  return tx.$executeRaw`
    INSERT INTO memory_translations (source_id, locale, hash, text)
    SELECT (SELECT id FROM memory_sources
        WHERE project_id = ${project.id} AND hash = sha256(convert_to(e.source, 'UTF8'))),
      e.locale, sha256(convert_to(e.text, 'UTF8')), e.text
    FROM json_to_recordset(${JSON.stringify(entries)}::json) AS e(source text, locale text, text text)
    ON CONFLICT DO NOTHING`;
}

/** A unit for each key and for each imported source text. `spelling` chooses one locale. */
export async function exportTmx(db: Db, project: Project, spelling?: string): Promise<string> {
  const only = spelling === undefined ? null : (await findLocale(db, project, spelling)).code;
  const own = await db.$queryRaw<{ source: string; texts: TmxUnit }[]>`
    SELECT s.text AS source,
      json_agg(json_build_object('locale', l.code, 'text', t.text) ORDER BY l.code) AS texts
    FROM keys k
    JOIN translations s ON s.key_id = k.id AND s.locale_id = (
      SELECT id FROM locales WHERE project_id = ${project.id} AND code = ${project.sourceLocale})
    JOIN translations t ON t.key_id = k.id AND t.locale_id <> s.locale_id
    JOIN locales l ON l.id = t.locale_id AND l.code = coalesce(${only}, l.code)
    WHERE k.project_id = ${project.id} AND s.text <> '' AND NOT s.broken AND ${isSettled}
    GROUP BY k.number, s.text ORDER BY k.number`;
  // A unit holds one text for each locale, so a second translation starts another.
  const imported = await db.$queryRaw<{ source: string; texts: TmxUnit }[]>`
    SELECT source, json_agg(json_build_object('locale', locale, 'text', text) ORDER BY locale) AS texts
    FROM (
      SELECT s.id, s.text AS source, t.locale, t.text,
        row_number() OVER (PARTITION BY s.id, t.locale ORDER BY t.hash) AS variant
      FROM memory_sources s JOIN memory_translations t ON t.source_id = s.id
      WHERE s.project_id = ${project.id} AND t.locale = coalesce(${only && likelyLocale(only)}, t.locale)
    ) entries GROUP BY id, source, variant ORDER BY id, variant`;
  for (const text of imported.flatMap(({ texts }) => texts)) text.locale = shortLocale(text.locale);

  const units = [...own, ...imported].map(({ source, texts }) => [
    { locale: project.sourceLocale, text: source },
    ...texts,
  ]);
  return writeTmx(units, project);
}

export async function importedSize(db: Db, project: Project): Promise<MemorySize> {
  const rows = await db.$queryRaw<MemorySize['imported']>`
    SELECT t.locale, count(*)::int AS texts
    FROM memory_sources s JOIN memory_translations t ON t.source_id = s.id
    WHERE s.project_id = ${project.id} GROUP BY t.locale ORDER BY t.locale`;
  return { imported: rows.map(({ locale, texts }) => ({ locale: shortLocale(locale), texts })) };
}

export function clearImported(db: Db, project: Project): Promise<void> {
  return inTransaction(db, async (tx) => {
    await lockProject(tx, project.id);
    await tx.memorySource.deleteMany({ where: { projectId: project.id } });
  });
}
