import type { UseQueryOptions } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client.ts';
import { projectKey } from '../api/query-client.ts';
import type { Answer, ItemOf } from '../api/types.ts';

export type ProviderChoice = Answer<'/projects/{slug}/machine-provider'>;
export type Provider = NonNullable<ProviderChoice['provider']>;
export type Job = ItemOf<'/projects/{slug}/machine-jobs'>;

const POLL_MS = 1000;

export function providerQuery(slug: string): UseQueryOptions<ProviderChoice> {
  const params = { path: { slug } };
  return {
    queryKey: projectKey(slug, 'machine-provider'),
    queryFn: () => bodyOf(api.GET('/projects/{slug}/machine-provider', { params })),
    staleTime: 60_000,
  };
}

export function jobsQuery(slug: string): UseQueryOptions<Job[]> {
  const params = { path: { slug } };
  return {
    queryKey: projectKey(slug, 'machine-jobs'),
    queryFn: async () => (await bodyOf(api.GET('/projects/{slug}/machine-jobs', { params }))).items,
    refetchInterval: ({ state }) =>
      state.data?.some(({ status }) => status === 'running') ? POLL_MS : false,
  };
}
