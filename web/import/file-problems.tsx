import type { ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import type { Column } from '../ui/data-table.tsx';
import { LongTable } from '../ui/long-table.tsx';
import { Card } from '../ui/page.tsx';

interface FileProblem {
  line?: number;
  message: string;
}

/** What an import of one file left out or had to guess. */
export function FileProblems({ problems }: { problems: FileProblem[] }): ReactNode {
  if (problems.length === 0) return null;
  const columns: Column<FileProblem>[] = [
    { label: t('Line'), cell: ({ line }) => line ?? '–', className: 'whole' },
    { label: t('Problem'), cell: ({ message }) => message },
  ];
  return (
    <Card title={t('Problems')}>
      <LongTable rows={problems} columns={columns} />
    </Card>
  );
}
