import { glossaryLimits, type Term } from '../../glossary/index.ts';
import { FileError, type FileProblem, quoted } from '../problems.ts';
import { decodeCsv, encodeForExcel } from '../sheet/csv-encoding.ts';
import { csvCell, csvRows } from '../sheet/csv-rows.ts';
import { headerRows, type Row } from '../sheet/header.ts';
import { asHeader, type Header } from './header.ts';

/** What has no column in the file is undefined. An empty cell gives no translation. */
export type GlossaryRow = Pick<Term, 'term' | 'translations'> & Partial<Term>;

export interface GlossaryFile {
  terms: GlossaryRow[];
  problems: FileProblem[];
}

const yes = /^(x|1|y|yes|true|ja|wahr|oui|vrai|s[ií]|verdadero|✓)$/i;
const no = /^(0|n|no|false|nein|falsch|non|faux|falso|-)$/i;

/** The delimiter is the one that gives the header with the most known columns. */
function sniff(
  text: string,
  sourceLocale: string,
): { delimiter: string; header: Header } | undefined {
  const merit = ({ row, ignored }: Header) => row.cells.filter(Boolean).length - ignored.length;
  const found: { delimiter: string; header: Header }[] = [];
  for (const delimiter of [',', ';', '\t', '|']) {
    try {
      for (const row of csvRows(text, { delimiter, isPadded: true })) {
        if (row.line > headerRows) break;
        const header = asHeader(row, sourceLocale);
        if (header) found.push({ delimiter, header });
        if (header && merit(header) > 1) break;
      }
    } catch (error) {
      // The rows before the fault may hold the header.
      if (!(error instanceof FileError)) throw error;
    }
  }
  return found.sort((a, b) => merit(b.header) - merit(a.header))[0];
}

function readRow({ line, cells }: Row, header: Header): GlossaryRow {
  const refuse = (column: number, message: string) =>
    new FileError('invalid-glossary', message, { line, column: column + 1 });

  function text(column: number, kind: 'term' | 'translation' | 'note'): string {
    const cell = (cells[column] ?? '').trim().normalize();
    if (cell.includes('\0')) throw refuse(column, `The ${kind} holds a NUL character.`);
    if (cell.length <= glossaryLimits[kind])
      return kind === 'note' ? cell : cell.replace(/\s+/g, ' ');
    throw refuse(column, `The ${kind} is over the limit of ${glossaryLimits[kind]} characters.`);
  }

  function flag(column: number | undefined, ifEmpty: boolean): boolean | undefined {
    if (column === undefined) return undefined;
    const cell = (cells[column] ?? '').trim();
    if (cell === '') return ifEmpty;
    if (yes.test(cell) || no.test(cell)) return yes.test(cell);
    throw refuse(column, `Write yes or no here, not ${quoted(cell)}.`);
  }

  const width = header.row.cells.length;
  if (cells.slice(width).some((cell) => cell.trim())) {
    const advice = 'Put a text that holds the delimiter in quotation marks.';
    throw refuse(width, `This row has more cells than the header. ${advice}`);
  }
  const translations = header.locales.map(({ code, column }) => [
    code,
    text(column, 'translation'),
  ]);
  const translatable = flag(header.translatable, true);
  return {
    term: text(header.term, 'term'),
    note: header.note === undefined ? undefined : text(header.note, 'note'),
    doNotTranslate: translatable === undefined ? flag(header.doNotTranslate, false) : !translatable,
    translations: Object.fromEntries(translations.filter(([, translation]) => translation)),
  };
}

export function readGlossary(bytes: Uint8Array, sourceLocale: string): GlossaryFile {
  const { text, problems } = decodeCsv(bytes, (start) => [
    sourceLocale,
    ...(sniff(start, sourceLocale)?.header.locales.map(({ code }) => code) ?? []),
  ]);
  const { delimiter, header } = sniff(text, sourceLocale) ?? {};
  if (!delimiter || !header) {
    const message = `No header row names the terms' column. Head it "term" or "${sourceLocale}", and each other column with a locale, "note" or "do not translate".`;
    throw new FileError('invalid-glossary', message, { line: 1, column: 1 });
  }
  const warn = (code: string, message: string, line: number, column: number) =>
    problems.push({ code, severity: 'warning', message, line, column: column + 1 });
  for (const column of header.ignored) {
    const message = `The column ${quoted(header.row.cells[column]!)} is not read.`;
    warn('ignored-column', message, header.row.line, column);
  }

  const terms = new Map<string, GlossaryRow>();
  for (const row of csvRows(text, { delimiter, isPadded: true })) {
    if (row.line <= header.row.line || row.cells.join() === header.row.cells.join()) continue;
    if (row.cells.join() === '```') continue;
    const read = readRow(row, header);
    if (read.term === '') {
      warn('missing-term', 'This row has no term, and is left out.', row.line, header.term);
    } else if (terms.has(read.term)) {
      const message = `${quoted(read.term)} has an earlier row, so this one is left out.`;
      warn('duplicate-term', message, row.line, header.term);
    } else if (terms.set(read.term, read).size > glossaryLimits.terms) {
      const message = `The file is over the limit of ${glossaryLimits.terms} terms.`;
      throw new FileError('too-many-terms', message, { line: row.line, column: 1 });
    }
  }
  return { terms: [...terms.values()], problems };
}

export function writeGlossary(terms: Term[], locales: string[]): Uint8Array {
  const rows = terms.map(({ term, note, doNotTranslate, translations }) => [
    term,
    note,
    doNotTranslate ? 'yes' : '',
    ...locales.map((code) => translations[code] ?? ''),
  ]);
  const lines = [['term', 'note', 'do not translate', ...locales], ...rows].map(
    (cells) => `${cells.map((cell) => csvCell(cell, false)).join(',')}\r\n`,
  );
  return encodeForExcel(lines.join(''));
}
