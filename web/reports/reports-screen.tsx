import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { CircleCheck, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf, byCursor } from '../api/client.ts';
import { localesQuery, namespacesQuery, useProject } from '../api/projects.ts';
import { projectKey } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { localeOptions } from '../ui/locale-options.ts';
import { Page } from '../ui/page.tsx';
import { PagedList } from '../ui/paged-list.tsx';
import { Empty } from '../ui/placeholders.tsx';
import { Select } from '../ui/select.tsx';
import { searchWith, useUrlState } from '../ui/url-state.ts';
import { kinds } from './kinds.ts';
import { ReportList } from './report-list.tsx';

export default function ReportsScreen(): ReactNode {
  const { slug } = useProject();
  const [params] = useUrlState();
  const offered = kinds();
  const kind = offered.find(({ id }) => id === params.get('kind')) ?? offered[0];
  const filter = {
    kind: kind.id,
    locale: params.get('locale') || undefined,
    namespace: params.get('namespace') || undefined,
  };
  const report = useInfiniteQuery({
    ...byCursor,
    queryKey: projectKey(slug, 'report', 'pages', filter),
    queryFn: ({ pageParam: cursor, signal }) => {
      const params = { path: { slug }, query: { ...filter, cursor } };
      return bodyOf(api.GET('/projects/{slug}/reports/missing', { params, signal }));
    },
  });

  return (
    <Page
      title={t('Missing keys')}
      description={t('What keeps visitors from seeing the right text in their language.')}
      actions={
        <div className="row wrap report-filters">
          <Filters />
          <a
            className="button"
            href={`/api/v1/projects/${slug}/reports/missing.csv${searchWith(filter)}`}
            download
          >
            <Download />
            {t('Download CSV')}
          </a>
        </div>
      }
    >
      <nav className="tabs" aria-label={t('Kind')}>
        {offered.map(({ id, label }) => (
          <Link
            key={id}
            to={{ search: searchWith({ kind: id }, params) }}
            aria-current={id === kind.id ? 'page' : undefined}
          >
            {label}
          </Link>
        ))}
      </nav>
      <p className="muted">{kind.description}</p>
      <section className="card" aria-label={kind.label}>
        <PagedList
          query={report}
          empty={
            <Empty icon={CircleCheck} title={kind.allClear.title}>
              {kind.allClear.next}
            </Empty>
          }
        >
          {(items) => <ReportList filter={filter} items={items} />}
        </PagedList>
      </section>
    </Page>
  );
}

function Filters(): ReactNode {
  const { slug, sourceLocale } = useProject();
  const [params, update] = useUrlState();
  const codes = useQuery(localesQuery(slug)).data?.map(({ code }) => code) ?? [];
  const namespaces = useQuery(namespacesQuery(slug)).data ?? [];

  return (
    <>
      <Select
        label={t('Locale')}
        options={[{ id: '', label: t('All locales') }, ...localeOptions(codes, sourceLocale)]}
        value={params.get('locale') ?? ''}
        onChange={(locale) => update({ locale })}
      />
      {(namespaces.length > 1 || params.has('namespace')) && (
        <Select
          label={t('Namespace')}
          options={[
            { id: '', label: t('All namespaces') },
            ...namespaces.map(({ name }) => ({ id: name, label: name })),
          ]}
          value={params.get('namespace') ?? ''}
          onChange={(namespace) => update({ namespace })}
        />
      )}
    </>
  );
}
