import { limits } from '../../limits.ts';
import { FileError, tooManyValues } from '../problems.ts';
import type { Row } from './header.ts';

/** A row with what is needed to rewrite it in place, which no CSV library keeps. */
export interface CsvRow extends Row {
  start: number;
  /** Where each cell ends. The next one starts after the delimiter. */
  ends: number[];
  /** Where the next row starts. */
  next: number;
}

export interface Dialect {
  delimiter: string;
  /** Whether spaces around the cells are padding. */
  isPadded?: boolean;
}

/** A spreadsheet would take these for formulas. One more apostrophe in front keeps them text. */
const looksLikeFormula = /^'*[=+\-@\t\r]/;

/** RFC 4180, and as lenient as spreadsheets are about a quotation mark inside a plain cell. */
export function* csvRows(text: string, { delimiter, isPadded }: Dialect): Generator<CsvRow> {
  const plainEnd = new RegExp(`[${delimiter}\\r\\n]|$`, 'g');
  let line = 1;
  let values = 0;
  for (let at = 0; at < text.length;) {
    const row: CsvRow = { line, start: at, cells: [], ends: [], next: at };
    do {
      const place = { line, column: row.cells.length + 1 };
      if (++values > 2 * limits.importValues) throw tooManyValues(place);
      while (isPadded && text[at] === ' ') at++;
      const close = text[at] === '"' ? closingQuote(text, at, place) : undefined;
      plainEnd.lastIndex = close ?? at;
      const end = plainEnd.exec(text)!.index;
      let cell = isPadded ? text.slice(at, end).trimEnd() : text.slice(at, end);
      if (close !== undefined) {
        if (text.slice(close + 1, end).trim() !== '') throw strayQuote(place);
        cell = text
          .slice(at + 1, close)
          .replaceAll('""', '"')
          .replaceAll('\r\n', '\n');
        line += cell.match(/[\r\n]/g)?.length ?? 0;
      }
      row.cells.push(cell[0] === "'" && looksLikeFormula.test(cell) ? cell.slice(1) : cell);
      row.ends.push(end);
      at = end + 1;
    } while (text[at - 1] === delimiter);
    if (text[at - 1] === '\r' && text[at] === '\n') at++;
    row.next = Math.min(at, text.length);
    line++;
    if (row.cells.every((cell) => cell.trim() === '')) continue;
    // Copies leave behind the spare room of an array that has grown, which is most of a short row.
    yield { ...row, cells: row.cells.slice(), ends: row.ends.slice() };
  }
}

function closingQuote(text: string, open: number, place: { line: number; column: number }): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  if (at >= 0) return at;
  const message = 'The quotation mark that opens this cell is never closed. Is the file cut off?';
  throw new FileError('invalid-csv', message, place);
}

function strayQuote(place: { line: number; column: number }): FileError {
  const message =
    'Text follows the quotation mark that closes this cell. Inside a quoted cell, write it twice: "".';
  return new FileError('invalid-csv', message, place);
}

export function csvCell(text: string, alwaysQuoted: boolean): string {
  const guarded = looksLikeFormula.test(text) ? `'${text}` : text;
  // Every usual delimiter, since a spreadsheet may split at another one than ours.
  const needsQuotes = alwaysQuoted || /[",;|\t\r\n]|^ | $/.test(guarded);
  return needsQuotes ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
