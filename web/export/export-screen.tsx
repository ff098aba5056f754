import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { PSEUDO_LOCALES } from '../../core/message/index.ts';
import { api, bodyOf } from '../api/client.ts';
import { localesQuery, namespacesQuery, useProject } from '../api/projects.ts';
import { projectKey } from '../api/query-client.ts';
import type { Answer, QueryOf } from '../api/types.ts';
import { t } from '../i18n/index.ts';
import { Named, type Column } from '../ui/data-table.tsx';
import { LocalePicker } from '../ui/locale-picker.tsx';
import { LongTable } from '../ui/long-table.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Loading } from '../ui/placeholders.tsx';
import { Select } from '../ui/select.tsx';
import { useUrlState } from '../ui/url-state.ts';
import { FileTable } from './file-table.tsx';
import { useFormatOptions } from './formats.ts';
import './exchange.css';

type ExportQuery = QueryOf<'/projects/{slug}/export'>;
type Preview = Answer<'/projects/{slug}/export/preview'>;

export default function ExportScreen(): ReactNode {
  const { slug } = useProject();
  const [params] = useUrlState();
  const locales = params.get('locales')?.split(',') ?? [];
  const options = [...params].filter(([name]) =>
    ['namespace', 'format', 'structure', 'untranslated'].includes(name),
  );
  const query = { ...Object.fromEntries(options), locale: locales } as ExportQuery;
  const download = new URLSearchParams([...options, ...locales.map((code) => ['locale', code])]);
  const preview = useQuery({
    queryKey: projectKey(slug, 'export', query),
    queryFn: ({ signal }) =>
      bodyOf(
        api.GET('/projects/{slug}/export/preview', { params: { path: { slug }, query }, signal }),
      ),
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
  });

  return (
    <Page
      title={t('Export')}
      description={t('Download the current texts, published or not. Several files come as a zip.')}
    >
      <Card title={t('What to export')}>
        <Choices locales={locales} />
      </Card>
      <ErrorNotice error={preview.error} />
      {preview.isPending && <Loading />}
      {preview.data && !preview.error && (
        <>
          <Card
            title={t('Files')}
            actions={
              <a
                className="button primary"
                href={`/api/v1/projects/${slug}/export?${download}`}
                download
              >
                <Download />
                {t('Download')}
              </a>
            }
          >
            <FileTable files={preview.data.files} />
          </Card>
          {preview.data.losses.length > 0 && <Losses preview={preview.data} />}
        </>
      )}
    </Page>
  );
}

function Choices({ locales }: { locales: string[] }): ReactNode {
  const { slug, sourceLocale } = useProject();
  const [params, update] = useUrlState();
  const codes = useQuery(localesQuery(slug)).data?.map(({ code }) => code) ?? [];
  const namespaces = useQuery(namespacesQuery(slug)).data ?? [];
  const asImported = { id: '', label: t('As last imported') };
  const bind = (
    name: string,
  ): { showLabel: true; value: string; onChange: (value: string) => void } => ({
    showLabel: true,
    value: params.get(name) ?? '',
    onChange: (value) => update({ [name]: value }),
  });

  return (
    <div className="card-body exchange-fields">
      <LocalePicker
        label={t('Locales')}
        noneLabel={t('All locales')}
        codes={[...new Set([...codes, ...PSEUDO_LOCALES])]}
        sourceLocale={sourceLocale}
        value={locales}
        onChange={(chosen) => update({ locales: chosen.join(',') })}
      />
      <Select
        label={t('Namespace')}
        options={[
          { id: '', label: t('All namespaces') },
          ...namespaces.map(({ name }) => ({ id: name, label: name })),
        ]}
        {...bind('namespace')}
      />
      <Select
        label={t('Format')}
        options={[asImported, ...useFormatOptions()]}
        {...bind('format')}
      />
      <Select
        label={t('Structure')}
        options={[
          asImported,
          { id: 'flat', label: t('Flat') },
          { id: 'nested', label: t('Nested at dots') },
        ]}
        {...bind('structure')}
      />
      <Select
        label={t('Untranslated keys')}
        options={[
          asImported,
          { id: 'omit', label: t('Leave them out') },
          { id: 'empty', label: t('Write them empty') },
          { id: 'fallback', label: t('Fill in the fallback') },
          { id: 'only', label: t('Export only them') },
        ]}
        {...bind('untranslated')}
      />
    </div>
  );
}

function Losses({ preview: { losses, omittedLosses } }: { preview: Preview }): ReactNode {
  const columns: Column<Preview['losses'][number]>[] = [
    { label: t('Key'), cell: ({ key, file }) => <Named name={key ?? file} note={key && file} /> },
    { label: t('What is lost'), cell: ({ message }) => message },
  ];
  return (
    <Card title={t('What this format cannot express')}>
      <LongTable rows={losses} columns={columns} omitted={omittedLosses} />
    </Card>
  );
}
