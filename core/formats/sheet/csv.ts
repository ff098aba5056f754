import type {
  FileContext,
  Format,
  ReadResult,
  Section,
  WriteContext,
  WriteResult,
} from '../format.ts';
import { FileError, quoted } from '../problems.ts';
import { applySplices, lineEndOf, type Splice } from '../splice.ts';
import { decodeCsv, encodeForExcel } from './csv-encoding.ts';
import { csvCell, type CsvRow, csvRows, type Dialect } from './csv-rows.ts';
import { changesNothing, newHeading, planEdits, type TableEdits } from './edits.ts';
import { findHeader, type Header, headerRows } from './header.ts';
import { findTables, readTables, type Table } from './tables.ts';

interface CsvSheet extends Dialect {
  text: string;
  rows: CsvRow[];
}

/** The delimiter is the one that gives the best header. */
function sniff(text: string, context: FileContext): Dialect & { header?: Header } {
  const tried = [',', ';', '\t', '|'].map((delimiter) => {
    const rows: CsvRow[] = [];
    try {
      for (const row of csvRows(text, { delimiter, isPadded: true })) {
        if (rows.push(row) === headerRows) break;
      }
    } catch (error) {
      // The rows before the fault may hold the header.
      if (!(error instanceof FileError)) throw error;
    }
    return { delimiter, header: findHeader(rows, context) };
  });
  const merit = ({ header }: (typeof tried)[number]) =>
    header ? header.locales.length + 1 / (header.row.line + 1) : 0;
  const best = tried.reduce((a, b) => (merit(b) > merit(a) ? b : a));
  const row = best.header?.row as CsvRow | undefined;
  const isPadded = row?.ends.slice(0, -1).every((end) => text[end + 1] === ' ');
  return { ...best, isPadded };
}

function open(text: string, context: FileContext): { sheet: CsvSheet; tables: Table<CsvSheet>[] } {
  const { delimiter, isPadded } = sniff(text, context);
  const sheet = { text, delimiter, isPadded, rows: [...csvRows(text, { delimiter, isPadded })] };
  const tables = findTables([sheet], context);
  for (const { header, rows } of tables) {
    const width = header.row.cells.length;
    const long = rows.find(
      ({ cells }) => cells.length > width && cells.slice(width).some((cell) => cell.trim()),
    );
    if (!long) continue;
    const message = `This row has more cells than the header. Put a text that holds ${quoted(delimiter)} in quotation marks.`;
    throw new FileError('invalid-csv', message, { line: long.line, column: width + 1 });
  }
  return { sheet, tables };
}

function decode(bytes: Uint8Array, context: FileContext): ReturnType<typeof decodeCsv> {
  return decodeCsv(
    bytes,
    (text) => sniff(text, context).header?.locales.map(({ code }) => code) ?? [],
  );
}

function read(bytes: Uint8Array, context: FileContext): ReadResult {
  const { text, problems } = decode(bytes, context);
  const { sheet, tables } = open(text, context);
  const result = readTables([sheet], tables);
  return { ...result, problems: problems.concat(result.problems ?? []) };
}

function write(sections: Section[], context: WriteContext): WriteResult {
  const decoded = context.layout && decode(context.layout, context);
  const layout = decoded?.text.trim() ? decoded : undefined;
  const delimiter = /\.tsv$/i.test(context.path) ? '\t' : ',';
  const text = layout?.text ?? `${newHeading(sections, context).join(delimiter)}\r\n`;
  const [edited] = planEdits(open(text, context).tables, sections, context);
  if (!edited) return write(sections, { ...context, layout: undefined });
  if (layout && changesNothing(edited[1])) return { content: context.layout!, losses: [] };
  return { content: (layout?.encode ?? encodeForExcel)(applyEdits(...edited)), losses: [] };
}

function applyEdits({ sheet, header }: Table<CsvSheet>, edits: TableEdits): string {
  const { text, delimiter } = sheet;
  const { changed, removedRows, removedColumns } = edits;
  const heading = header.row as CsvRow;
  const rawCells = ({ start, ends }: CsvRow) =>
    ends.map((end, index) => text.slice(index ? ends[index - 1]! + 1 : start, end));
  const alwaysQuoted = rawCells(heading).every((cell) => cell.startsWith('"'));
  const newColumns = [...(changed.get(heading)?.keys() ?? [])];
  const width = Math.max(heading.cells.length, ...newColumns.map((column) => column + 1));
  const print = (cells: string[]) =>
    Array.from({ length: Math.max(width, cells.length) }, (_, column) => cells[column] ?? '')
      .filter((_, column) => !removedColumns.has(column))
      .join(delimiter);

  const splices: Splice[] = [];
  const reshapes = newColumns.length + removedColumns.size > 0;
  for (const row of sheet.rows.filter(({ line }) => line >= heading.line)) {
    if (removedRows.has(row)) {
      splices.push({ start: row.start, end: row.next, text: '' });
    } else if (reshapes || changed.has(row)) {
      const cells = rawCells(row);
      for (const [column, cell] of changed.get(row) ?? [])
        cells[column] = csvCell(cell, alwaysQuoted);
      splices.push({ start: row.start, end: row.ends.at(-1)!, text: print(cells) });
    }
  }
  const lineEnd = lineEndOf(text.slice(heading.ends.at(-1)));
  const last = sheet.rows.findLast((row) => !removedRows.has(row))!.ends.at(-1)!;
  const added = edits.added.map(
    (cells) => lineEnd + print(cells.map((cell) => csvCell(cell, alwaysQuoted))),
  );
  return applySplices(text, [...splices, { start: last, end: last, text: added.join('') }]);
}

/** A row for each key and a column for each locale. The cells are ICU messages. */
export const csv: Format = {
  name: 'csv',
  extensions: ['.csv', '.tsv'],
  mediaType: 'text/csv',
  holds: 'many-locales',
  holdsNamespaces: true,
  read,
  write,
};
