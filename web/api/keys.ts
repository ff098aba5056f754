import {
  keepPreviousData,
  type InfiniteData,
  type QueryKey,
  type UseInfiniteQueryOptions,
  type UseQueryOptions,
} from '@tanstack/react-query';
import { allItems, api, bodyOf, byCursor, hasStatus, type ListPage } from './client.ts';
import type { Project } from './projects.ts';
import { projectKey, queryClient } from './query-client.ts';
import type { ItemOf, QueryOf } from './types.ts';

export type ListedKey = ItemOf<'/projects/{slug}/keys'>;
export type Translation = NonNullable<ListedKey['translation']>;
export type SavedState = Exclude<Translation['state'], 'untranslated'>;
export type Version = ItemOf<'/projects/{slug}/keys/{id}/translations/{locale}/history'>;
export type KeyFilter = Omit<QueryOf<'/projects/{slug}/keys'>, 'limit' | 'cursor'> & {
  locale: string;
};

type KeyPages = InfiniteData<ListPage<ListedKey>>;

/** Stays as it is while it is shown, so that a saved row keeps its place under any filter. */
export function keysQuery(
  slug: string,
  filter: KeyFilter,
): UseInfiniteQueryOptions<ListPage<ListedKey>, Error, KeyPages, QueryKey, string | undefined> {
  return {
    ...byCursor,
    queryKey: projectKey(slug, 'keys', filter),
    queryFn: ({ pageParam: cursor, signal }) => {
      const query = { ...filter, cursor, limit: cursor ? 500 : 100 };
      return bodyOf(
        api.GET('/projects/{slug}/keys', { params: { path: { slug }, query }, signal }),
      );
    },
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    gcTime: 0,
  };
}

export function keyQuery(slug: string, id: string, locale: string): UseQueryOptions<ListedKey> {
  return {
    queryKey: projectKey(slug, 'key', id, locale),
    queryFn: () =>
      bodyOf(
        api.GET('/projects/{slug}/keys/{id}', {
          params: { path: { slug, id }, query: { locale } },
        }),
      ),
  };
}

/** Newest first. */
export function historyQuery(slug: string, id: string, locale: string): UseQueryOptions<Version[]> {
  const path = { slug, id, locale };
  return {
    queryKey: projectKey(slug, 'key', id, locale, 'history'),
    queryFn: () =>
      allItems((query) =>
        bodyOf(
          api.GET('/projects/{slug}/keys/{id}/translations/{locale}/history', {
            params: { path, query },
          }),
        ),
      ),
  };
}

/** Saves over `baseVersion` only. After a 412, the key's query holds the version that won. */
export async function saveTranslation(
  slug: string,
  id: string,
  locale: string,
  baseVersion: number,
  { text, state }: { text: string | null; state: SavedState },
): Promise<Translation> {
  const path = '/projects/{slug}/keys/{id}/translations/{locale}';
  const params = { path: { slug, id, locale }, header: { 'if-match': `"${baseVersion}"` } };
  try {
    const saved = await bodyOf(
      text === null
        ? api.DELETE(path, { params })
        : api.PUT(path, { params, body: { text, state } }),
    );
    await showSaved(slug, id, saved);
    return saved;
  } catch (error) {
    if (hasStatus(error, 412))
      await queryClient.invalidateQueries({ queryKey: projectKey(slug, 'key', id) });
    throw error;
  }
}

async function showSaved(slug: string, id: string, translation: Translation): Promise<void> {
  const { locale } = translation;
  const isSource = queryClient.getQueryData<Project>(projectKey(slug))?.sourceLocale === locale;
  const withSaved = (key: ListedKey): ListedKey =>
    key.id === id ? { ...key, translation, source: isSource ? translation.text : key.source } : key;

  // A read that began before the save would bring the old version back.
  const { queryKey } = keyQuery(slug, id, locale);
  await queryClient.cancelQueries({ queryKey, exact: true });
  await queryClient.invalidateQueries({ queryKey: projectKey(slug), refetchType: 'none' });
  queryClient.setQueryData<ListedKey>(queryKey, (key) => key && withSaved(key));
  queryClient.setQueriesData<KeyPages>(
    { queryKey: projectKey(slug, 'keys', { locale }) },
    (list) =>
      list && {
        ...list,
        pages: list.pages.map((page) => ({ ...page, items: page.items.map(withSaved) })),
      },
  );
  void queryClient.refetchQueries({ queryKey: historyQuery(slug, id, locale).queryKey });
}
