import type { Entry, FileContext, Section } from '../format.ts';
import type { Row } from './header.ts';
import { namespaceOf, type Sheet, type Table } from './tables.ts';

/** What makes one table hold the wanted entries. Columns are counted as before the edits. */
export interface TableEdits {
  /** New texts by column. New columns lie to the right of all others. */
  changed: Map<Row, Map<number, string>>;
  added: string[][];
  removedRows: Set<Row>;
  removedColumns: Set<number>;
}

/** A key's entries by locale. */
type Key = Map<string, Entry>;

/** The header of a new file. */
export function newHeading(sections: Section[], { sourceLocale }: FileContext): string[] {
  const isSplit = sections.some(({ namespace }) => namespace !== 'default');
  const isDescribed = sections.some(({ entries }) => entries.some((entry) => entry.description));
  const locales = new Set([sourceLocale, ...sections.map(({ locale }) => locale)]);
  return [
    ...(isSplit ? ['namespace'] : []),
    'key',
    ...(isDescribed ? ['description'] : []),
    ...locales,
  ];
}

export function planEdits<S extends Sheet>(
  tables: Table<S>[],
  sections: Section[],
  context: FileContext,
): Map<Table<S>, TableEdits> {
  if (tables.length === 0) return new Map();
  const keys = keysByNamespace(sections);
  const locales = new Set(sections.map(({ locale }) => locale));
  const placed = new Set<Key>();
  const editors = tables.map((table) => tableEditor(table, keys, locales, context));
  for (const editor of editors) editor.update(placed);

  for (const [namespace, byName] of keys) {
    const editor = editors.find(({ holds }) => holds(namespace)) ?? editors[0]!;
    for (const [name, key] of byName) {
      const hasText = [...key.values()].some(({ text }) => text !== null);
      if (hasText && !placed.has(key)) editor.add(namespace, name, key);
    }
  }
  return new Map(editors.map(({ edits }, index) => [tables[index]!, edits]));
}

export function changesNothing({
  changed,
  added,
  removedRows,
  removedColumns,
}: TableEdits): boolean {
  return changed.size + added.length + removedRows.size + removedColumns.size === 0;
}

function keysByNamespace(sections: Section[]): Map<string, Map<string, Key>> {
  const keys = new Map<string, Map<string, Key>>();
  for (const { locale, namespace, entries } of sections) {
    const byName = keys.get(namespace) ?? new Map<string, Key>();
    keys.set(namespace, byName);
    for (const entry of entries) {
      byName.set(entry.name, (byName.get(entry.name) ?? new Map()).set(locale, entry));
    }
  }
  return keys;
}

interface TableEditor {
  edits: TableEdits;
  holds(namespace: string): boolean;
  /** Brings the existing rows up to date, and notes their keys in `placed`. */
  update(placed: Set<Key>): void;
  add(namespace: string, name: string, key: Key): void;
}

function tableEditor(
  table: Table,
  keys: Map<string, Map<string, Key>>,
  locales: Set<string>,
  context: FileContext,
): TableEditor {
  const { header } = table;
  const rows = table.rows.filter(({ cells }) => cells[header.key]?.trim());
  const rowNamespace = (row: Row) => namespaceOf(table, row) ?? context.namespace;
  const namespaces = new Set([table.namespace, ...rows.map(rowNamespace)]);
  const unwanted = header.locales.filter(
    ({ code }) => locales.size > 0 && !locales.has(code) && code !== context.sourceLocale,
  );
  const edits: TableEdits = {
    changed: new Map(),
    added: [],
    removedRows: new Set(),
    removedColumns: new Set(unwanted.map(({ column }) => column)),
  };
  const columns = new Map(header.locales.map(({ code, column }) => [code, column]));
  let width = table.sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  let namespaceColumn = header.namespace;

  function set(row: Row, column: number, text: string): void {
    edits.changed.set(row, (edits.changed.get(row) ?? new Map()).set(column, text));
  }
  function addColumn(heading: string): number {
    set(header.row, width, heading);
    return width++;
  }
  function columnOf(locale: string): number {
    if (!columns.has(locale)) columns.set(locale, addColumn(locale));
    return columns.get(locale)!;
  }

  function updateKey(key: Key, namesakes: Row[]): void {
    for (const [locale, { text }] of key) {
      if (text === null && !columns.has(locale)) continue;
      const column = columnOf(locale);
      const texts = new Set(namesakes.map(({ cells }) => cells[column] ?? ''));
      // Duplicates that disagree are read as untranslated, and stay for a person to settle.
      if (text === null && texts.size > 1) continue;
      for (const row of namesakes) {
        if ((row.cells[column] ?? '') !== (text ?? '')) set(row, column, text ?? '');
      }
    }
  }

  return {
    edits,
    holds: (namespace) => namespaces.has(namespace),
    update(placed) {
      const rowsByKey = new Map<Key, Row[]>();
      for (const row of rows) {
        const key = keys.get(rowNamespace(row))?.get(row.cells[header.key]!);
        if (!key) edits.removedRows.add(row);
        else if (rowsByKey.has(key)) rowsByKey.get(key)!.push(row);
        else rowsByKey.set(key, [row]);
      }
      for (const [key, namesakes] of rowsByKey) {
        placed.add(key);
        updateKey(key, namesakes);
      }
    },
    add(namespace, name, key) {
      if (namespaceColumn === undefined && namespace !== (table.namespace ?? context.namespace)) {
        namespaceColumn = addColumn('namespace');
        const own = table.namespace ?? context.namespace;
        for (const row of rows) set(row, namespaceColumn, own);
        for (const cells of edits.added) cells[namespaceColumn] = own;
      }
      const cells: string[] = [];
      cells[header.key] = name;
      if (namespaceColumn !== undefined) cells[namespaceColumn] = namespace;
      for (const [locale, { text, description }] of key) {
        if (text !== null) cells[columnOf(locale)] = text;
        if (description && header.description !== undefined)
          cells[header.description] = description;
      }
      edits.added.push(cells);
    },
  };
}
