import { queryOptions } from '@tanstack/react-query';
import { allItems, api, bodyOf } from '../api/client.ts';
import { accountKey, queryClient } from '../api/query-client.ts';
import type { ItemOf } from '../api/types.ts';

export type User = ItemOf<'/users'>;

export const usersQuery = queryOptions({
  queryKey: ['users'],
  queryFn: () => allItems((query) => bodyOf(api.GET('/users', { params: { query } }))),
});

/** The changed user may be the one who is signed in. */
export async function refreshUsers(): Promise<void> {
  await queryClient.invalidateQueries({ queryKey: accountKey });
  await queryClient.invalidateQueries({ queryKey: usersQuery.queryKey });
}
