import { useState, type ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import { Button } from './button.tsx';
import { DataTable, type Column } from './data-table.tsx';

interface LongTableProps<Row> {
  rows: Row[];
  columns: Column<Row>[];
  /** How many more rows there are than the server has sent. */
  omitted?: number;
}

const shownAtFirst = 8;
const step = 100;

/** A table of rows that are at hand, of which only the first are shown until asked for. */
export function LongTable<Row>({ rows, columns, omitted = 0 }: LongTableProps<Row>): ReactNode {
  const [shown, setShown] = useState(shownAtFirst);
  const hasMore = rows.length > shown;
  return (
    <>
      <DataTable rows={rows.slice(0, shown)} rowKey={(_row, index) => index} columns={columns} />
      {hasMore && (
        <div className="table-footer">
          <Button onPress={() => setShown(shown + step)}>
            {t('Show more ({left, number} left)', { left: rows.length - shown + omitted })}
          </Button>
        </div>
      )}
      {!hasMore && omitted > 0 && (
        <p className="table-footer muted">
          {t('{omitted, plural, one {# more is} other {# more are}} not listed.', { omitted })}
        </p>
      )}
    </>
  );
}
