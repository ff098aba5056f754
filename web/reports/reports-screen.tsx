import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf, byCursor } from '../api/client.ts';
import { localesQuery, useProject } from '../api/projects.ts';
import { projectKey } from '../api/query-client.ts';
import { Button } from '../ui/button.tsx';
import { localeOptions } from '../ui/locale-options.ts';
import { ErrorNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { Select } from '../ui/select.tsx';
import { searchWith, useUrlState } from '../ui/url-state.ts';
import { kinds, type Kind } from './kinds.ts';
import { ReportList } from './report-list.tsx';

export default function ReportsScreen(): ReactNode {
  const { slug, sourceLocale } = useProject();
  const [params, update] = useUrlState();
  const kind = kinds.find(({ id }) => id === params.get('kind')) ?? kinds[0];
  const locale = params.get('locale') ?? '';
  const codes = useQuery(localesQuery(slug)).data?.map(({ code }) => code) ?? [];

  return (
    <Page
      title="Missing keys"
      description="What keeps visitors from seeing the right text in their language."
      actions={
        <div style={{ inlineSize: '13rem' }}>
          <Select
            label="Locale"
            options={[{ id: '', label: 'All locales' }, ...localeOptions(codes, sourceLocale)]}
            value={locale}
            onChange={(locale) => update({ locale })}
          />
        </div>
      }
    >
      <nav className="tabs" aria-label="Kind">
        {kinds.map(({ id, label }) => (
          <Link
            key={id}
            to={{ search: searchWith({ kind: id }, params) }}
            aria-current={id === kind.id ? 'page' : undefined}
          >
            {label}
          </Link>
        ))}
      </nav>
      <Report kind={kind} locale={locale || undefined} />
    </Page>
  );
}

function Report({ kind, locale }: { kind: Kind; locale?: string }): ReactNode {
  const { slug } = useProject();
  const report = useInfiniteQuery({
    ...byCursor,
    queryKey: projectKey(slug, 'report', kind.id, locale),
    queryFn: ({ pageParam: cursor, signal }) => {
      const query = { kind: kind.id, locale, cursor, limit: 100 };
      return bodyOf(
        api.GET('/projects/{slug}/reports/missing', { params: { path: { slug }, query }, signal }),
      );
    },
  });

  return (
    <Loaded query={report}>
      {({ pages }) => {
        const items = pages.flatMap((page) => page.items);
        if (items.length === 0) {
          return (
            <Empty icon={CircleCheck} title={`Nothing is ${kind.id}`}>
              {kind.allClear}
            </Empty>
          );
        }
        return (
          <>
            <p className="muted">{kind.description}</p>
            <ReportList kind={kind} items={items} />
            <ErrorNotice error={report.error} />
            {report.hasNextPage && (
              <Button isPending={report.isFetchingNextPage} onPress={() => report.fetchNextPage()}>
                Show more
              </Button>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
