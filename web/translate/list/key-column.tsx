import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleCheck, Languages, SearchX } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { api, bodyOf } from '../../api/client.ts';
import { useCan } from '../../api/membership.ts';
import { useProject } from '../../api/projects.ts';
import { projectKey } from '../../api/query-client.ts';
import { t } from '../../i18n/index.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Empty, Loading } from '../../ui/placeholders.tsx';
import { useUrlState } from '../../ui/url-state.ts';
import { BulkBar } from './bulk-bar.tsx';
import { KeyGrid } from './key-grid.tsx';
import { KeyList } from './key-list.tsx';
import { useChecked, type Checked } from './use-checked.ts';
import type { Keys } from './use-keys.ts';
import type { RowsProps } from './use-rows.ts';
import { noFilters, type View } from './view.ts';
import './list.css';

interface KeyColumnProps extends Pick<RowsProps, 'list' | 'selected' | 'onSelect'> {
  view: View;
}

/** The keys of one view, as a list or a grid, with their count and the bulk actions. */
export function KeyColumn({ view, ...props }: KeyColumnProps): ReactNode {
  const { list } = props;
  const { locale, columns } = view;
  const can = useCan();
  const checked = useChecked(list.keys);
  const usable = (can('review', locale) || can('develop')) && !list.isStale ? checked : undefined;
  const rows = { ...props, locale, checked: usable };

  // Other filters may leave nothing of a report's first pages.
  const { hasMore, loadMore } = list;
  const isEmpty = list.keys.length === 0;
  useEffect(() => {
    if (isEmpty) loadMore();
  }, [isEmpty, loadMore]);

  return (
    <>
      {isEmpty && (hasMore ? <Loading /> : <NoKeys view={view} />)}
      {!isEmpty && (columns ? <KeyGrid {...rows} columns={columns} /> : <KeyList {...rows} />)}
      <BulkBar view={view} keys={list.keys} checked={checked} />
      {!isEmpty && <Footer view={view} list={list} checked={usable} />}
    </>
  );
}

function Footer({
  view,
  list,
  checked,
}: {
  view: View;
  list: Keys;
  checked: Checked | undefined;
}): ReactNode {
  const loading = useMutation({ mutationFn: list.loadAll });
  const count = checked?.ids.size ?? 0;
  const checkAll = (): void =>
    loading.mutate(undefined, { onSuccess: (keys) => keys && checked?.set(keys) });
  return (
    <div className="key-count row muted small">
      <span role="status">
        {count > 0 ? t('{count, number} selected', { count }) : <Count view={view} list={list} />}
      </span>
      <span className="push" />
      {list.failedToLoadMore && (
        <Button compact onPress={() => list.query.refetch()}>
          {t('Try again')}
        </Button>
      )}
      {checked && count > 0 && (
        <Button variant="quiet" compact onPress={() => checked.set([])}>
          {t('Select none')}
        </Button>
      )}
      {checked && (count < list.keys.length || list.hasMore) && (
        <Button variant="quiet" compact isPending={loading.isPending} onPress={checkAll}>
          {t('Select all')}
        </Button>
      )}
    </div>
  );
}

/** For a list that is not all loaded yet, the locale's progress may tell its size. */
function Count({ view: { locale, filter, report }, list }: { view: View; list: Keys }): ReactNode {
  const { slug } = useProject();
  const { state = 'total', locale: _locale, ...others } = filter;
  // In the progress, "translated" includes "reviewed", and both leave out broken texts.
  const isTold =
    !report &&
    !Object.values(others).some(Boolean) &&
    state !== 'translated' &&
    state !== 'reviewed';
  const progress = useQuery({
    queryKey: projectKey(slug, 'locale', locale),
    queryFn: () =>
      bodyOf(api.GET('/projects/{slug}/locales/{locale}', { params: { path: { slug, locale } } })),
    enabled: list.hasMore && isTold,
  }).data?.progress;

  const count = list.hasMore ? (isTold ? progress?.[state] : undefined) : list.keys.length;
  return count === undefined
    ? t('More than {count, plural, one {# key} other {# keys}}', { count: list.keys.length })
    : t('{count, plural, one {# key} other {# keys}}', { count });
}

function NoKeys({ view: { filter, isFiltered } }: { view: View }): ReactNode {
  const { slug } = useProject();
  const [, update] = useUrlState();
  const showAll = <Button onPress={() => update(noFilters)}>{t('Show all keys')}</Button>;

  if (!isFiltered) {
    return (
      <Empty
        icon={Languages}
        title={t('No keys yet')}
        action={<LinkButton to={`/projects/${slug}`}>{t('Add files')}</LinkButton>}
      >
        {t('Keys come from your app’s message files.')}
      </Empty>
    );
  }
  return filter.q ? (
    <Empty icon={SearchX} title={t('No key matches')} action={showAll}>
      {t('Try other words, or fewer filters.')}
    </Empty>
  ) : (
    <Empty icon={CircleCheck} title={t('Nothing here')} action={showAll}>
      {t('No key passes these filters.')}
    </Empty>
  );
}
