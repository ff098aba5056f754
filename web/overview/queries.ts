import type { UseQueryOptions } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client.ts';
import { projectKey } from '../api/query-client.ts';
import type { ItemOf } from '../api/types.ts';

export type Words = ItemOf<'/projects/{slug}/words'>;

export function wordsQuery(slug: string): UseQueryOptions<Map<string, Words>> {
  return {
    queryKey: projectKey(slug, 'words'),
    async queryFn() {
      const { items } = await bodyOf(
        api.GET('/projects/{slug}/words', { params: { path: { slug } } }),
      );
      return new Map(items.map((words) => [words.code, words]));
    },
    refetchOnWindowFocus: false,
  };
}
