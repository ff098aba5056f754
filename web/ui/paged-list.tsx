import type { InfiniteData, UseInfiniteQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { ListPage } from '../api/client.ts';
import { t } from '../i18n/index.ts';
import { Button } from './button.tsx';
import { ErrorNotice } from './notice.tsx';
import { Loaded } from './placeholders.tsx';
import './data-table.css';

interface PagedListProps<Item> {
  query: UseInfiniteQueryResult<InfiniteData<ListPage<Item>>>;
  empty: ReactNode;
  children: (items: Item[]) => ReactNode;
}

/** A list that grows by a page at the press of a button. */
export function PagedList<Item>({ query, empty, children }: PagedListProps<Item>): ReactNode {
  return (
    <Loaded query={query}>
      {({ pages }) => {
        const items = pages.flatMap((page) => page.items);
        if (items.length === 0) return empty;
        return (
          <>
            {children(items)}
            {query.isFetchNextPageError && <ErrorNotice error={query.error} />}
            {query.hasNextPage && (
              <div className="table-footer">
                <Button isPending={query.isFetchingNextPage} onPress={() => query.fetchNextPage()}>
                  {t('Show more')}
                </Button>
              </div>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
