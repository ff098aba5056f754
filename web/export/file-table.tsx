import type { ReactNode } from 'react';
import type { ImportResult } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Named, type Column } from '../ui/data-table.tsx';
import { formatNumber, localeName } from '../ui/format.ts';
import { LongTable } from '../ui/long-table.tsx';

type FileSummary = ImportResult['files'][number];

export function FileTable({ files }: { files: FileSummary[] }): ReactNode {
  const columns: Column<FileSummary>[] = [
    { label: t('File'), cell: ({ path, format }) => <Named name={path} note={format} /> },
    {
      label: t('Locales'),
      cell: ({ locales }) => <span className="clamped">{locales.map(localeName).join(', ')}</span>,
    },
    {
      label: t('Namespaces'),
      cell: ({ namespaces }) => <span className="clamped">{namespaces.join(', ')}</span>,
      className: 'wide-only',
    },
    { label: t('Entries'), cell: ({ entries }) => formatNumber(entries), className: 'end whole' },
  ];
  return <LongTable rows={files} columns={columns} />;
}
