import { queryOptions } from '@tanstack/react-query';
import { allItems, api, bodyOf } from '../api/client.ts';
import { queryClient } from '../api/query-client.ts';
import type { ItemOf } from '../api/types.ts';

export type Token = ItemOf<'/tokens'>;
export type NewToken = Token & { token: string };

export const tokensQuery = queryOptions({
  queryKey: ['tokens'],
  queryFn: () => allItems((query) => bodyOf(api.GET('/tokens', { params: { query } }))),
});

export function refreshTokens(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: tokensQuery.queryKey });
}
