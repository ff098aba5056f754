import type { Workbook } from 'exceljs';
import type {
  FileContext,
  Format,
  Loss,
  ReadResult,
  Section,
  WriteContext,
  WriteResult,
} from '../format.ts';
import { type FileProblem, quoted } from '../problems.ts';
import { changesNothing, newHeading, planEdits, type TableEdits } from './edits.ts';
import { findTables, readTables, type Table } from './tables.ts';
import { newWorkbook, openWorkbook, setText, sheetsOf, type WorkbookSheet } from './workbook.ts';

/** Excel's own limit. */
const longestCell = 32_767;
/** Each removal moves every row below it. */
const maxRemovals = 100;

async function read(bytes: Uint8Array, context: FileContext): Promise<ReadResult> {
  const sheets = sheetsOf(await openWorkbook(bytes));
  const tables = findTables(sheets, context);
  const { sections, problems = [] } = readTables(sheets, tables);
  return { sections, problems: problems.concat(tables.flatMap(convertedCells)) };
}

function convertedCells({ sheet, header, rows }: Table<WorkbookSheet>): FileProblem[] {
  const columns = [header.key, ...header.locales.map(({ column }) => column)];
  return rows.flatMap(({ line, cells }) =>
    columns.flatMap((index): FileProblem | [] => {
      const kind = sheet.converted.get(`${line} ${index + 1}`);
      if (!kind) return [];
      const message = `This cell of the sheet ${quoted(sheet.name!)} holds ${kind}, and is read as ${quoted(cells[index]!)}. Format it as text to keep it as typed.`;
      return { code: 'not-text', severity: 'warning', message, line, column: index + 1 };
    }),
  );
}

async function write(sections: Section[], context: WriteContext): Promise<WriteResult> {
  const { layout } = context;
  const workbook = layout?.length
    ? await openWorkbook(layout)
    : await blankWorkbook(sections, context);
  const edited = [
    ...planEdits(findTables(sheetsOf(workbook), context), fitting(sections), context),
  ];
  const losses = tooLong(sections);
  if (layout?.length) {
    if (edited.length > 0 && edited.every(([, edits]) => changesNothing(edits)))
      return { content: layout, losses };
    if (edited.length === 0 || edited.some(([, edits]) => runsOf(edits).length > maxRemovals)) {
      const fresh = await write(sections, { ...context, layout: undefined });
      const message =
        'So many rows are removed that the workbook is made anew, without its formatting and other columns.';
      const loss = { locale: context.sourceLocale, code: 'layout', message };
      return { ...fresh, losses: edited.length > 0 ? [...losses, loss] : losses };
    }
  }
  for (const [table, edits] of edited) applyEdits(table, edits);
  return { content: new Uint8Array(await workbook.xlsx.writeBuffer()), losses };
}

function fitting(sections: Section[]): Section[] {
  return sections.map((section) => ({
    ...section,
    entries: section.entries.map((entry) =>
      (entry.text?.length ?? 0) > longestCell ? { ...entry, text: null } : entry,
    ),
  }));
}

function tooLong(sections: Section[]): Loss[] {
  const message = `The text is left out: a cell holds at most ${longestCell.toLocaleString('en')} characters.`;
  return sections.flatMap(({ locale, entries }) =>
    entries
      .filter(({ text }) => (text?.length ?? 0) > longestCell)
      .map(({ name }) => ({ locale, key: name, code: 'too-long', message })),
  );
}

async function blankWorkbook(sections: Section[], context: FileContext): Promise<Workbook> {
  const workbook = await newWorkbook();
  const heading = newHeading(sections, context);
  const views = [{ state: 'frozen' as const, ySplit: 1, xSplit: heading.indexOf('key') + 1 }];
  const worksheet = workbook.addWorksheet('Translations', { views });
  worksheet.columns = heading.map((header) => ({
    header,
    width: header === 'namespace' ? 18 : 44,
    style: { numFmt: '@', alignment: { wrapText: true, vertical: 'top' } },
  }));
  worksheet.getRow(1).font = { bold: true };
  return workbook;
}

/** The removed rows as runs of neighbours, from the bottom up. */
function runsOf({ removedRows }: TableEdits): { line: number; count: number }[] {
  const runs: { line: number; count: number }[] = [];
  for (const { line } of removedRows) {
    const run = runs.at(-1);
    if (run && run.line + run.count === line) run.count++;
    else runs.push({ line, count: 1 });
  }
  return runs.reverse();
}

function applyEdits({ sheet: { worksheet, rows } }: Table<WorkbookSheet>, edits: TableEdits): void {
  for (const [{ line }, cells] of edits.changed) {
    for (const [index, text] of cells) setText(worksheet.getCell(line, index + 1), text);
  }
  let line = rows.at(-1)!.line;
  for (const cells of edits.added) {
    const row = worksheet.getRow(++line);
    cells.forEach((text, index) => setText(row.getCell(index + 1), text));
  }
  // exceljs leaves rows in place that have none below them.
  if (edits.removedRows.size > 0) worksheet.getRow(Math.max(line, worksheet.rowCount) + 1);
  for (const run of runsOf(edits)) worksheet.spliceRows(run.line, run.count);
  for (const index of [...edits.removedColumns].sort((a, b) => b - a))
    worksheet.spliceColumns(index + 1, 1);
}

/** Like CSV. Several sheets are several namespaces. */
export const xlsx: Format = {
  name: 'xlsx',
  extensions: ['.xlsx'],
  mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  holds: 'many-locales',
  holdsNamespaces: true,
  read,
  write,
};
