import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { api, bodyOf, byCursor } from '../api/client.ts';
import { t } from '../i18n/index.ts';
import { DataTable, Named, type Column } from '../ui/data-table.tsx';
import { SearchField } from '../ui/fields.tsx';
import { formatMoment, formatWhen } from '../ui/format.ts';
import { Card, Page } from '../ui/page.tsx';
import { PagedList } from '../ui/paged-list.tsx';
import { Empty } from '../ui/placeholders.tsx';
import { Select } from '../ui/select.tsx';
import { useTypedValue, useUrlState } from '../ui/url-state.ts';
import { actionLabels } from './actions.ts';
import { Subject, type Activity } from './subject.tsx';
import './activity.css';

/** A project's log or, outside a project, the installation's. */
export default function ActivityScreen(): ReactNode {
  const { slug } = useParams();
  const [params, update] = useUrlState();
  const filter = {
    author: params.get('author') ?? undefined,
    action: params.get('action') ?? undefined,
  };
  const [author, setAuthor] = useTypedValue(filter.author ?? '', (typed) =>
    update({ author: typed }),
  );
  const log = useInfiniteQuery({
    ...byCursor,
    queryKey: ['activity', slug, filter],
    queryFn({ pageParam: cursor }) {
      const query = { ...filter, cursor, limit: 50 };
      return slug
        ? bodyOf(api.GET('/projects/{slug}/activity', { params: { path: { slug }, query } }))
        : bodyOf(api.GET('/activity', { params: { query } }));
    },
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

  const labels = actionLabels();
  const options = [...labels].map(([id, label]) => ({ id, label }));
  const projectColumn: Column<Activity> = {
    label: t('Project'),
    cell: ({ project }) => project,
    className: 'wide-only',
  };
  const columns: Column<Activity>[] = [
    {
      label: t('Action'),
      cell: (entry) => (
        <Named
          name={labels.get(entry.action) ?? entry.summary}
          note={
            <>
              {entry.author} ·{' '}
              <time dateTime={entry.at} title={formatMoment(entry.at)}>
                {formatWhen(entry.at)}
              </time>
            </>
          }
        />
      ),
    },
    {
      label: t('Subject'),
      cell: (entry) => <Subject entry={entry} />,
      className: 'subject-column',
    },
    ...(slug ? [] : [projectColumn]),
  ];

  return (
    <Page
      title={slug ? t('Activity') : t('All activity')}
      description={
        slug
          ? t('Who changed what, in the dashboard or through the API.')
          : t('Every change and sign-in in this installation.')
      }
    >
      <Card
        title={t('Newest first')}
        actions={
          <div className="row wrap">
            <Select
              label={t('Action')}
              options={[{ id: '', label: t('All actions') }, ...options]}
              value={filter.action ?? ''}
              onChange={(action) => update({ action })}
            />
            <SearchField label={t('Find a person')} value={author} onChange={setAuthor} />
          </div>
        }
      >
        <PagedList
          query={log}
          empty={
            <Empty icon={History} title={t('Nothing to show')}>
              {t('Changes appear here as they are made. A filter may be hiding them.')}
            </Empty>
          }
        >
          {(rows) => <DataTable rows={rows} rowKey={({ id }) => id} columns={columns} />}
        </PagedList>
      </Card>
    </Page>
  );
}
