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
import type { Answer, ItemOf, QueryOf } from './types.ts';

export type ListedKey = ItemOf<'/projects/{slug}/keys'>;
export type Translation = NonNullable<ListedKey['translation']>;
export type SavedState = Exclude<Translation['state'], 'untranslated'>;
export type Version = ItemOf<'/projects/{slug}/keys/{id}/translations/{locale}/history'>;
export type KeyFilter = Omit<QueryOf<'/projects/{slug}/keys'>, 'limit' | 'cursor'>;
export type ReportKind = NonNullable<QueryOf<'/projects/{slug}/reports/missing'>['kind']>;

type KeyPages = InfiniteData<ListPage<ListedKey>>;
type PageRequest = { cursor?: string; limit: number };

export function translationIn(key: ListedKey, locale: string): Translation | undefined {
  return [key.translation, ...(key.translations ?? [])].find((one) => one?.locale === locale);
}

export function loadKeys(
  slug: string,
  query: KeyFilter & PageRequest,
  signal?: AbortSignal,
): Promise<ListPage<ListedKey>> {
  return bodyOf(api.GET('/projects/{slug}/keys', { params: { path: { slug }, query }, signal }));
}

/** The keys on a page of a report, in its order, that also pass the filter. */
async function loadReportKeys(
  slug: string,
  kind: ReportKind,
  filter: KeyFilter,
  page: PageRequest,
): Promise<ListPage<ListedKey>> {
  const { locale, namespace } = filter;
  const query = { ...page, kind, namespace, locale: kind === 'unused' ? undefined : locale };
  const { items, next } = await bodyOf(
    api.GET('/projects/{slug}/reports/missing', { params: { path: { slug }, query } }),
  );
  const ids = items.flatMap(({ id }) => id ?? []);
  const keys = await loadKeys(slug, { ...filter, ids: ids.join(), limit: page.limit });
  return { items: keys.items.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id)), next };
}

/** Stays as it is while it is shown, so that a saved row keeps its place under any filter. */
export function keysQuery(
  slug: string,
  filter: KeyFilter,
  report?: ReportKind,
): UseInfiniteQueryOptions<ListPage<ListedKey>, Error, KeyPages, QueryKey, string | undefined> {
  return {
    ...byCursor,
    queryKey: projectKey(slug, 'key-list', filter, report),
    queryFn: ({ pageParam: cursor, signal }) => {
      const page = { cursor, limit: cursor ? 500 : 100 };
      return report
        ? loadReportKeys(slug, report, filter, page)
        : loadKeys(slug, { ...filter, ...page }, signal);
    },
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    gcTime: 0,
  };
}

export function filterChoicesQuery(
  slug: string,
): UseQueryOptions<Answer<'/projects/{slug}/key-filters'>> {
  return {
    queryKey: projectKey(slug, 'key-filters'),
    queryFn: () => bodyOf(api.GET('/projects/{slug}/key-filters', { params: { path: { slug } } })),
    staleTime: 30_000,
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

export async function showSaved(slug: string, id: string, translation: Translation): Promise<void> {
  const { locale } = translation;
  const isSource = queryClient.getQueryData<Project>(projectKey(slug))?.sourceLocale === locale;
  const newer = (old: Translation): Translation => (old.locale === locale ? translation : old);
  const withSaved = (key: ListedKey): ListedKey =>
    key.id === id
      ? {
          ...key,
          source: isSource ? translation.text : key.source,
          translation: key.translation && newer(key.translation),
          translations: key.translations?.map(newer),
        }
      : key;

  // A read that began before the save would bring the old version back.
  const { queryKey } = keyQuery(slug, id, locale);
  await queryClient.cancelQueries({ queryKey, exact: true });
  await queryClient.invalidateQueries({ queryKey: projectKey(slug), refetchType: 'none' });
  queryClient.setQueryData<ListedKey>(queryKey, (key) => key && withSaved(key));
  queryClient.setQueriesData<KeyPages>(
    { queryKey: projectKey(slug, 'key-list') },
    (list) =>
      list && {
        ...list,
        pages: list.pages.map((page) => ({ ...page, items: page.items.map(withSaved) })),
      },
  );
  void queryClient.refetchQueries({ queryKey: historyQuery(slug, id, locale).queryKey });
}
