import type { ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import './data-table.css';

export interface Column<Row> {
  label: string;
  cell: (row: Row) => ReactNode;
  /** Such as `end`, or `wide-only` to leave the column out on a phone. */
  className?: string;
}

interface DataTableProps<Row> {
  rows: Row[];
  rowKey: (row: Row, index: number) => string | number;
  /** The first one names its row. */
  columns: Column<Row>[];
  actions?: false | ((row: Row) => ReactNode);
}

export function DataTable<Row>({ rows, rowKey, columns, actions }: DataTableProps<Row>): ReactNode {
  return (
    <table className="table data-table">
      <thead>
        <tr>
          {columns.map(({ label, className }) => (
            <th key={label} className={className}>
              {label}
            </th>
          ))}
          {actions && (
            <th>
              <span className="visually-hidden">{t('Actions')}</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={rowKey(row, index)}>
            {columns.map(({ label, cell, className }, position) => {
              const Cell = position === 0 ? 'th' : 'td';
              return (
                <Cell key={label} scope={position === 0 ? 'row' : undefined} className={className}>
                  {cell(row)}
                </Cell>
              );
            })}
            {actions && (
              <td className="row-actions">
                <div className="row">{actions(row)}</div>
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A cell of two lines: a name, and something that tells it from others. */
export function Named({
  name,
  note,
  children,
}: {
  name: ReactNode;
  note?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <>
      <div className="row wrap">
        <strong className="clamped">{name}</strong>
        {children}
      </div>
      {note && <div className="muted small clamped">{note}</div>}
    </>
  );
}
