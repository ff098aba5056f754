import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { Languages, CircleCheck, SearchX } from 'lucide-react';
import { useCallback, useEffect, useMemo, useState, type ReactNode } from 'react';
import { keysQuery, type KeyFilter } from '../api/keys.ts';
import { localesQuery, useProject } from '../api/projects.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { countOf, localeName } from '../ui/format.ts';
import { PageTitle } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { useUrlState } from '../ui/url-state.ts';
import { KeyFilters, filterFrom } from './key-filters.tsx';
import { KeyList } from './key-list.tsx';
import { Workbench } from './workbench.tsx';
import './translate.css';

export default function TranslateScreen(): ReactNode {
  const project = useProject();
  const [params] = useUrlState();
  const locales = useQuery(localesQuery(project.slug));

  return (
    <Loaded query={locales}>
      {(loaded) => {
        const codes = loaded.map(({ code }) => code);
        return <Columns codes={codes} filter={filterFrom(params, project, codes)} />;
      }}
    </Loaded>
  );
}

function Columns({ codes, filter }: { codes: string[]; filter: KeyFilter }): ReactNode {
  const { slug } = useProject();
  const [params, update] = useUrlState();
  const list = useInfiniteQuery(keysQuery(slug, filter));
  const keys = useMemo(() => list.data?.pages.flatMap((page) => page.items) ?? [], [list.data]);
  const selectedId = params.get('key') ?? undefined;
  const index = keys.findIndex(({ id }) => id === selectedId);
  // While the list or a filter has the keyboard, a newly shown editor must not take it.
  const [editing, setEditing] = useState(true);

  const { hasNextPage, isFetching, isError, fetchNextPage } = list;
  const loadMore = useCallback(() => {
    if (hasNextPage && !isFetching && !isError) void fetchNextPage();
  }, [hasNextPage, isFetching, isError, fetchNextPage]);

  // A link may open a key far down the list, and "next" goes on from its place there.
  const isUnplaced = selectedId !== undefined && index < 0 && !filter.q;
  useEffect(() => {
    if (isUnplaced) loadMore();
  }, [isUnplaced, loadMore, keys.length]);

  function select(id: string, edit = true): void {
    setEditing(edit);
    update({ key: id, locale: filter.locale }, { replace: selectedId !== undefined });
    if (edit && id === selectedId) document.querySelector<HTMLElement>('.editor textarea')?.focus();
  }

  function stepTo(target: number): (() => void) | undefined {
    const key = keys[target];
    return key && (() => select(key.id));
  }

  return (
    <div className={selectedId ? 'translate has-selection' : 'translate'}>
      <PageTitle>{`Translate into ${localeName(filter.locale)}`}</PageTitle>
      <h1 className="visually-hidden">Translate</h1>
      <section className="key-column" aria-label="Key list">
        <KeyFilters
          codes={codes}
          filter={filter}
          onChange={(changes) => {
            setEditing(false);
            update(changes);
          }}
        />
        <Loaded query={list}>
          {() =>
            keys.length === 0 ? (
              <NoKeys filter={filter} />
            ) : (
              <>
                <KeyList
                  key={JSON.stringify(filter)}
                  keys={keys}
                  locale={filter.locale}
                  selectedId={selectedId}
                  onSelect={select}
                  onNearEnd={loadMore}
                />
                <div className="key-count row muted small" role="status">
                  {hasNextPage ? (
                    <LongCount filter={filter} loaded={keys.length} />
                  ) : (
                    countOf(keys.length, 'key')
                  )}
                  {list.isFetchNextPageError && (
                    <Button compact onPress={() => fetchNextPage()}>
                      Try loading more
                    </Button>
                  )}
                </div>
              </>
            )
          }
        </Loaded>
      </section>
      {selectedId ? (
        <Workbench
          key={`${selectedId} ${filter.locale}`}
          id={selectedId}
          locale={filter.locale}
          listed={list.isPlaceholderData ? undefined : keys[index]}
          autoFocus={editing}
          onPrevious={stepTo(index - 1)}
          onNext={stepTo(index + 1)}
          onClose={() => update({ key: undefined })}
        />
      ) : (
        <Empty
          icon={Languages}
          title="No key is open"
          action={keys.length > 0 && <Button onPress={stepTo(0)}>Start with the first</Button>}
        >
          Choose a key in the list to edit its text in {localeName(filter.locale)}.
        </Empty>
      )}
    </div>
  );
}

/** The size of a list that is not all loaded yet, where the locale's progress tells it. */
function LongCount({ filter, loaded }: { filter: KeyFilter; loaded: number }): ReactNode {
  const { slug } = useProject();
  const locale = useQuery(localesQuery(slug)).data?.find(({ code }) => code === filter.locale);
  // In the progress, "translated" includes "reviewed", and both leave out broken texts.
  if (
    !locale ||
    filter.q ||
    filter.namespace ||
    filter.state === 'translated' ||
    filter.state === 'reviewed'
  ) {
    return `More than ${countOf(loaded, 'key')}`;
  }
  return countOf(locale.progress[filter.state ?? 'total'], 'key');
}

function NoKeys({ filter }: { filter: KeyFilter }): ReactNode {
  const { slug } = useProject();
  const [, update] = useUrlState();
  const showAll = (
    <Button onPress={() => update({ q: '', state: '', namespace: '' })}>Show all keys</Button>
  );

  if (filter.q || filter.namespace) {
    return (
      <Empty icon={SearchX} title="No key matches" action={showAll}>
        Try other words, or fewer filters.
      </Empty>
    );
  }
  if (filter.state) {
    return (
      <Empty icon={CircleCheck} title="Nothing here" action={showAll}>
        No key is in this state in {localeName(filter.locale)}.
      </Empty>
    );
  }
  return (
    <Empty
      icon={Languages}
      title="No keys yet"
      action={<LinkButton to={`/projects/${slug}`}>Add files</LinkButton>}
    >
      Keys come from your app’s message files.
    </Empty>
  );
}
