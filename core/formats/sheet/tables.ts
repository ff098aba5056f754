import { limits } from '../../limits.ts';
import type { FileContext, ReadResult, ReadSection } from '../format.ts';
import { FileError, type FileProblem, quoted, tooManyValues } from '../problems.ts';
import { findHeader, type Header, type Row } from './header.ts';

export interface Sheet {
  /** Only in a workbook. */
  name?: string;
  /** Those that are not empty. */
  rows: Row[];
}

/** A sheet with a header. */
export interface Table<S extends Sheet = Sheet> {
  sheet: S;
  header: Header;
  /** The rows below the header. */
  rows: Row[];
  /** The namespace of its rows, where the sheet's name gives one. */
  namespace?: string;
}

/** It closes a table that was copied from a chat or a document. */
const MARKDOWN_FENCE = '```';

export function findTables<S extends Sheet>(sheets: S[], context: FileContext): Table<S>[] {
  const tables = sheets.flatMap((sheet): Table<S> | [] => {
    const header = findHeader(sheet.rows, context);
    if (!header) return [];
    refuseRepeatedLocale(header);
    const heading = header.row.cells.join('\0');
    // Printed and joined tables repeat their header.
    const isData = ({ line, cells }: Row) =>
      line > header.row.line &&
      cells[0]?.trim() !== MARKDOWN_FENCE &&
      (cells[header.key] !== header.row.cells[header.key] || cells.join('\0') !== heading);
    return { sheet, header, rows: sheet.rows.filter(isData) };
  });
  const first = sheets.flatMap(({ rows }) => rows[0] ?? [])[0];
  if (tables.length === 0 && first) {
    const message =
      'No row is a header. It needs a column "key" and one for each locale, such as "en" and "de".';
    throw new FileError('no-header', message, { line: first.line, column: 1 });
  }
  if (tables.length > 1) for (const table of tables) table.namespace = table.sheet.name;
  return tables;
}

function refuseRepeatedLocale({ locales, row }: Header): void {
  const columns = new Map<string, number>();
  for (const { code, column } of locales) {
    const place = { line: row.line, column: column + 1 };
    const first = columns.get(code);
    if (first !== undefined) {
      const message = `The columns ${first + 1} and ${column + 1} are both the locale ${code}. Rename or remove one.`;
      throw new FileError('duplicate-locale', message, place);
    }
    if (columns.set(code, column).size > limits.locales) {
      throw new FileError(
        'too-many-locales',
        `The file exceeds the limit of ${limits.locales} locales.`,
        place,
      );
    }
  }
}

/** Undefined where the file leaves it to the options or the path. */
export function namespaceOf({ header, namespace }: Table, { cells }: Row): string | undefined {
  return header.namespace === undefined ? namespace : cells[header.namespace]?.trim() || 'default';
}

export function readTables(sheets: Sheet[], tables: Table[]): ReadResult {
  const sections = new Map<string, ReadSection>();
  const problems = unreadParts(sheets, tables);
  let values = 0;

  for (const table of tables) {
    const { header } = table;
    for (const row of table.rows) {
      const { line, cells } = row;
      const name = cells[header.key];
      if (!name?.trim()) {
        if (header.locales.some(({ column }) => cells[column]?.trim()))
          problems.push(withoutKey(row, header));
        continue;
      }
      if (name !== name.trim()) problems.push(paddedKey(row, header));
      values += header.locales.length;
      if (values > limits.importValues) throw tooManyValues({ line, column: 1 });
      const namespace = namespaceOf(table, row);
      const description = cells[header.description ?? -1] || undefined;
      for (const { column, code, spelling } of header.locales) {
        const place = `${code} ${namespace}`;
        const section = sections.get(place) ?? { locale: spelling, namespace, entries: [] };
        sections.set(place, section);
        section.entries.push({
          name,
          text: cells[column] || null,
          description,
          line,
          column: column + 1,
        });
      }
    }
  }
  return { sections: [...sections.values()], problems };
}

function withoutKey({ line }: Row, header: Header): FileProblem {
  const message = 'This row has texts but no key, so it is left out.';
  return { code: 'empty-key-name', severity: 'warning', message, line, column: header.key + 1 };
}

function paddedKey({ line, cells }: Row, header: Header): FileProblem {
  const message = `The key ${quoted(cells[header.key]!)} starts or ends with a space, which is part of its name.`;
  return { code: 'padded-key', severity: 'warning', message, line, column: header.key + 1 };
}

function unreadParts(sheets: Sheet[], tables: Table[]): FileProblem[] {
  const unread = sheets.filter(
    (sheet) => sheet.rows.length > 0 && !tables.some((table) => table.sheet === sheet),
  );
  return [
    ...unread.map(({ name = '' }): FileProblem => {
      const message = `The sheet ${quoted(name)} has no header with a key and a locale, so it is left out.`;
      return { code: 'ignored-sheet', severity: 'warning', message };
    }),
    ...tables.flatMap(({ header: { row, ignored } }) =>
      ignored.map((column): FileProblem => {
        const message = `The column ${quoted(row.cells[column]!)} is left out. If it is a language, head it with its code, such as de or pt-BR.`;
        return {
          code: 'ignored-column',
          severity: 'warning',
          message,
          line: row.line,
          column: column + 1,
        };
      }),
    ),
  ];
}
