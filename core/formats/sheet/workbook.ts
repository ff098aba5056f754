import type { Cell, CellValue, Workbook, Worksheet } from 'exceljs';
import { limits } from '../../limits.ts';
import { FileError, tooManyValues } from '../problems.ts';
import type { Row } from './header.ts';
import type { Sheet } from './tables.ts';

export interface WorkbookSheet extends Sheet {
  worksheet: Worksheet;
  /** Cells that hold no text but a formula, a number or a date, as "row column". */
  converted: Map<string, string>;
}

const maxColumns = 2 * limits.locales;
/** exceljs makes an object for every cell of a range. */
const maxRangeCells = 200_000;
const chunkBytes = 4096;

/** exceljs is large, so it is loaded only once a workbook comes by. */
export async function newWorkbook(): Promise<Workbook> {
  const { default: exceljs } = await import('exceljs');
  return new exceljs.Workbook();
}

export async function openWorkbook(bytes: Uint8Array): Promise<Workbook> {
  const { zipSync } = await import('fflate');
  const parts = await unpack(bytes);
  if (!parts.has('xl/workbook.xml')) throw notWorkbook(bytes);
  for (const [name, part] of parts) {
    if (/^xl\/(workbook|worksheets\/[^/]+)\.xml/.test(name))
      parts.set(name, withoutHugeRanges(part));
  }
  const workbook = await newWorkbook();
  // Packed anew, so that exceljs sees only what was measured.
  const checked = zipSync(Object.fromEntries(parts), { level: 0 });
  return workbook.xlsx.load(checked.buffer as ArrayBuffer).catch(() => {
    throw notWorkbook(bytes);
  });
}

/** Counts what really comes out, since a zip may understate its sizes. */
async function unpack(bytes: Uint8Array): Promise<Map<string, Uint8Array>> {
  const { Unzip, UnzipInflate } = await import('fflate');
  const parts = new Map<string, Uint8Array>();
  let size = 0;
  let unfinished = 0;
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    unfinished++;
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      if (size <= limits.fileBytes) chunks.push(chunk);
      if (!isLast) return;
      unfinished--;
      if (!file.name.endsWith('/')) parts.set(file.name.replace(/^\//, ''), Buffer.concat(chunks));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length && size <= limits.fileBytes; at += chunkBytes) {
      unzip.push(bytes.subarray(at, at + chunkBytes), at + chunkBytes >= bytes.length);
    }
  } catch {
    throw notWorkbook(bytes);
  }
  if (size > limits.fileBytes) {
    const limit = `the limit of ${limits.fileBytes / 1024 / 1024} MB for a file`;
    throw new FileError('file-too-large', `Unpacked, the workbook exceeds ${limit}.`);
  }
  const directoryEnd = Buffer.from(bytes.subarray(-0x10016)).includes('PK\x05\x06', 0, 'latin1');
  if (unfinished > 0 || !directoryEnd) throw notWorkbook(bytes);
  return parts;
}

function notWorkbook(bytes: Uint8Array): FileError {
  const cause =
    bytes[0] === 0xd0 && bytes[1] === 0xcf
      ? 'The file is an old .xls workbook, or has a password.'
      : 'The file is no Excel workbook, or is cut off or damaged.';
  return new FileError('invalid-xlsx', `${cause} Save it as .xlsx or .csv.`);
}

/** Drops merges, validations, names and column styles that span far more cells than any table has. */
function withoutHugeRanges(part: Uint8Array): Uint8Array {
  const xml = new TextDecoder().decode(part);
  let cells = 0;
  for (const cell = /<c[ >]/g; cell.test(xml);) {
    if (++cells > limits.importValues) throw tooManyValues({});
  }
  let bounded = xml;
  for (const name of ['mergeCells', 'dataValidations', 'definedNames', 'cols']) {
    const start = bounded.search(new RegExp(`<${name}[\\s>]`));
    const end = bounded.lastIndexOf(`</${name}>`);
    if (start < 0 || end < start || cellsSpanned(bounded.slice(start, end)) <= maxRangeCells)
      continue;
    bounded = bounded.slice(0, start) + bounded.slice(end + `</${name}>`.length);
  }
  return bounded === xml ? part : new TextEncoder().encode(bounded);
}

function cellsSpanned(xml: string): number {
  const columnNumber = (letters = '') =>
    [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  let cells = 0;
  for (const [, left, top, right, bottom] of xml.matchAll(
    /\$?([A-Z]{1,3})\$?(\d{1,12}):\$?([A-Z]{1,3})\$?(\d{1,12})/g,
  )) {
    const columns = Math.abs(columnNumber(right) - columnNumber(left)) + 1;
    cells += columns * (Math.abs(Number(bottom) - Number(top)) + 1);
  }
  for (const [, last] of xml.matchAll(/ max="(\d+)"/g)) cells = Math.max(cells, Number(last));
  return cells;
}

export function sheetsOf(workbook: Workbook): WorkbookSheet[] {
  return workbook.worksheets.map((worksheet) => {
    const rows: Row[] = [];
    const converted = new Map<string, string>();
    worksheet.eachRow((row, line) => {
      const cells: string[] = [];
      row.eachCell((cell, column) => {
        // A cell merged downwards stands in each of its rows; one merged across is a title.
        if (column > maxColumns || Number(cell.master.col) !== column) return;
        const { text, kind } = textOf(cell.master.value, cell.master);
        cells[column - 1] = text.replaceAll('\r\n', '\n');
        if (kind) converted.set(`${line} ${column}`, kind);
      });
      if (cells.some((cell) => cell.trim() !== '')) rows.push({ line, cells });
    });
    return { name: worksheet.name, rows, worksheet, converted };
  });
}

function textOf(value: CellValue, cell: Cell): { text: string; kind?: string } {
  if (value == null || typeof value === 'string') return { text: value ?? '' };
  if (typeof value === 'boolean') return { text: value ? 'TRUE' : 'FALSE', kind: 'a truth value' };
  if (typeof value === 'number') {
    const digits = /^0+$/.exec(cell.numFmt ?? '')?.[0].length;
    const isPlain =
      Number.isSafeInteger(value) &&
      value >= 0 &&
      (digits || /^(General|@|)$/.test(cell.numFmt ?? ''));
    return {
      text: isPlain ? String(value).padStart(digits ?? 0, '0') : String(value),
      kind: isPlain ? undefined : 'a number',
    };
  }
  if (value instanceof Date)
    return { text: value.toJSON()?.replace('T00:00:00.000Z', '') ?? '', kind: 'a date' };
  if ('richText' in value) return { text: value.richText.map(({ text }) => text ?? '').join('') };
  if ('hyperlink' in value) return textOf(value.text, cell);
  if ('error' in value) return { text: '', kind: `the error ${value.error}` };
  const { result } = cell;
  return {
    text: result === undefined ? `=${cell.formula}` : textOf(result, cell).text,
    kind: 'a formula',
  };
}

/** XML cannot hold control characters, so a workbook spells them, and that spelling, as `_x000D_`. */
export function setText(cell: Cell, text: string): void {
  const escape = (character: string) =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  cell.value = text.replace(/_(?=x[\dA-F]{4})|(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/gu, escape) || null;
  // The format "text" keeps Excel from turning it into a formula or a number at the next edit.
  cell.style = { ...cell.style, numFmt: '@' };
}
