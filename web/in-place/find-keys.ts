import type { UseQueryOptions } from '@tanstack/react-query';
import { type KeyFilter, type ListedKey, loadKeys } from '../api/keys.ts';
import { projectKey } from '../api/query-client.ts';

const MOST_KEYS = 8;

/** The URL's `keys`, which an app's page wrote: a JSON list of `{id}` and `{namespace, name}`. */
export function filtersIn(json: string | null): KeyFilter[] {
  try {
    const references = JSON.parse(json ?? '') as Record<string, unknown>[];
    return references.slice(0, MOST_KEYS).flatMap(({ id, namespace, name }): KeyFilter[] => {
      if (typeof id === 'string' && id) return [{ ids: id }];
      const isNamed = typeof name === 'string' && typeof namespace === 'string' && name;
      return isNamed ? [{ namespace, name }] : [];
    });
  } catch {
    return [];
  }
}

/** The keys that exist, in the filters' order. */
export function keysQuery(slug: string, filters: KeyFilter[]): UseQueryOptions<ListedKey[]> {
  return {
    queryKey: projectKey(slug, 'in-place', JSON.stringify(filters)),
    async queryFn() {
      const pages = await Promise.all(filters.map((one) => loadKeys(slug, { ...one, limit: 1 })));
      const keys = pages.flatMap(({ items }) => items);
      return [...new Map(keys.map((key) => [key.id, key])).values()];
    },
  };
}
