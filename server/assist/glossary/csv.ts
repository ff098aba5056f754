import { isDeepStrictEqual } from 'node:util';
import { readGlossary, writeGlossary, type GlossaryRow } from '../../../core/formats/index.ts';
import type { Term } from '../../../core/glossary/index.ts';
import { equivalentLocale } from '../../../core/locale/index.ts';
import { longTask, type Db, type Project } from '../../platform/index.ts';
import { readUpload, type Upload } from '../files.ts';
import type { GlossaryImport } from './schemas.ts';
import { changeGlossary, listTerms, refuseOverLimit } from './terms.ts';

async function targetLocales(db: Db, project: Project): Promise<string[]> {
  const where = { projectId: project.id, code: { not: project.sourceLocale } };
  const locales = await db.locale.findMany({ where, orderBy: { code: 'asc' } });
  return locales.map(({ code }) => code);
}

/** A translation into a locale that the project lacks is kept for the day that it is added. */
function merge(before: Term | undefined, row: GlossaryRow, locales: string[]): Term {
  const translations = { ...before?.translations };
  for (const [code, text] of Object.entries(row.translations)) {
    const own = equivalentLocale(code, locales) ?? code;
    translations[own] = row.translations[own] ?? text;
  }
  return {
    term: row.term,
    note: row.note || (before?.note ?? ''),
    doNotTranslate: row.doNotTranslate ?? before?.doNotTranslate ?? false,
    translations,
  };
}

/** Adds terms and changes those that the glossary has. It removes nothing. */
async function importCsv(db: Db, project: Project, upload: Upload): Promise<GlossaryImport> {
  const file = await readUpload(upload, (content) => readGlossary(content, project.sourceLocale));
  const locales = await targetLocales(db, project);

  return changeGlossary(db, project, async (tx) => {
    const stored = new Map((await listTerms(tx, project)).map((term) => [term.term, term]));
    const written = file.terms
      .map((row) => merge(stored.get(row.term), row, locales))
      .filter((term) => {
        const before = stored.get(term.term);
        return !isDeepStrictEqual(before, { ...before, ...term });
      });
    const added = written.filter(({ term }) => !stored.has(term)).length;
    refuseOverLimit(stored.size + added);

    await tx.$executeRaw`
      INSERT INTO glossary_terms (project_id, term, note, do_not_translate, translations)
      SELECT ${project.id}, * FROM json_to_recordset(${JSON.stringify(written)}::json)
        AS given(term text, note text, "doNotTranslate" boolean, translations jsonb)
      ON CONFLICT (project_id, term) DO UPDATE SET note = excluded.note,
        do_not_translate = excluded.do_not_translate, translations = excluded.translations`;
    const unchanged = file.terms.length - written.length;
    return { added, changed: written.length - added, unchanged, problems: file.problems };
  });
}

const SMALL_FILE_BYTES = 200_000;

export const importGlossary = longTask('import-glossary', importCsv, {
  isQuick: (_db, _project, upload) => upload.content.length < SMALL_FILE_BYTES,
});

export async function exportGlossary(db: Db, project: Project): Promise<Buffer> {
  const terms = await listTerms(db, project);
  const used = terms.flatMap(({ translations }) => Object.keys(translations));
  const locales = new Set([...(await targetLocales(db, project)), ...used]);
  return Buffer.from(writeGlossary(terms, [...locales]));
}
