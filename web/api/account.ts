import { queryOptions } from '@tanstack/react-query';
import { api, bodyOf, hasStatus } from './client.ts';
import { accountKey, queryClient } from './query-client.ts';
import type { Answer } from './types.ts';

export type Account = Answer<'/session'>;

/** Null while nobody is signed in. */
export const accountQuery = queryOptions({
  queryKey: accountKey,
  staleTime: Infinity,
  queryFn: (): Promise<Account | null> =>
    bodyOf(api.GET('/session')).catch((error: unknown) => {
      if (hasStatus(error, 401)) return null;
      throw error;
    }),
});

export const setupQuery = queryOptions({
  queryKey: ['setup'],
  queryFn: () => bodyOf(api.GET('/setup')),
});

/** Forgets what an earlier account in this tab has loaded. */
export function enterAs(account: Account): void {
  queryClient.removeQueries();
  queryClient.setQueryData(accountKey, account);
}

export async function signOut(): Promise<void> {
  await bodyOf(api.DELETE('/session'));
  location.assign('/sign-in');
}
