import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { hasStatus } from './client.ts';

export const accountKey = ['account'];

/** An expired sign-in: without an account, the shell leads to the sign-in screen and back. */
function noticeSignOut(error: Error): void {
  if (hasStatus(error, 401)) queryClient.setQueryData(accountKey, null);
}

export const queryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeSignOut }),
  mutationCache: new MutationCache({ onError: noticeSignOut }),
  defaultOptions: {
    // 'always': a server on localhost is reachable while the browser calls itself offline.
    queries: {
      networkMode: 'always',
      staleTime: 2_000,
      retry: (failures, error) => failures < 1 && hasStatus(error, 0),
    },
    mutations: { networkMode: 'always' },
  },
});

/** The key of any query about a project. It lets `refreshProject` find the query. */
export function projectKey(slug: string, ...parts: unknown[]): unknown[] {
  return ['projects', slug, ...parts];
}

export function refreshProject(slug: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: projectKey(slug) });
}
