import type { UseQueryOptions } from '@tanstack/react-query';
import { allItems, api, bodyOf } from '../api/client.ts';
import { projectKey } from '../api/query-client.ts';
import type { ItemOf } from '../api/types.ts';

export type Term = ItemOf<'/projects/{slug}/glossary'>;

/** In alphabetical order. */
export function glossaryQuery(slug: string, sourceLocale: string): UseQueryOptions<Term[]> {
  return {
    queryKey: projectKey(slug, 'glossary'),
    async queryFn() {
      const terms = await allItems((query) =>
        bodyOf(api.GET('/projects/{slug}/glossary', { params: { path: { slug }, query } })),
      );
      const { compare } = new Intl.Collator(sourceLocale);
      return terms.sort((a, b) => compare(a.term, b.term));
    },
  };
}
