import { useInfiniteQuery } from '@tanstack/react-query';
import { useCallback, useMemo } from 'react';
import { keysQuery, type ListedKey } from '../../api/keys.ts';
import { useProject } from '../../api/projects.ts';
import type { View } from './view.ts';

export interface Keys {
  query: { data: unknown; error: Error | null; refetch: () => unknown };
  keys: ListedKey[];
  hasMore: boolean;
  /** The keys are still those of the view before. */
  isStale: boolean;
  failedToLoadMore: boolean;
  loadMore: () => void;
  /** Gives every key of the list, or undefined when a page fails. */
  loadAll: () => Promise<ListedKey[] | undefined>;
}

export function useKeys({ filter, report }: View): Keys {
  const query = useInfiniteQuery(keysQuery(useProject().slug, filter, report));
  const { data, hasNextPage, isFetching, isError, fetchNextPage } = query;
  const keys = useMemo(() => data?.pages.flatMap((page) => page.items) ?? [], [data]);

  const loadMore = useCallback(() => {
    if (hasNextPage && !isFetching && !isError) void fetchNextPage();
  }, [hasNextPage, isFetching, isError, fetchNextPage]);

  async function loadAll(): Promise<ListedKey[] | undefined> {
    let loaded = query;
    while (loaded.hasNextPage) {
      loaded = await fetchNextPage({ cancelRefetch: false });
      if (loaded.isError) return undefined;
    }
    return loaded.data?.pages.flatMap((page) => page.items);
  }

  return {
    query,
    keys,
    hasMore: hasNextPage,
    isStale: query.isPlaceholderData,
    failedToLoadMore: query.isFetchNextPageError,
    loadMore,
    loadAll,
  };
}
