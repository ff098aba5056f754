import { queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import { useOutletContext } from 'react-router';
import type { components, operations } from '../generated/api.ts';
import { allItems, api, bodyOf } from './client.ts';
import { projectKey, queryClient, refreshProject } from './query-client.ts';
import type { Answer, ItemOf } from './types.ts';

export type Project = Answer<'/projects/{slug}'>;
export type Locale = ItemOf<'/projects/{slug}/locales'>;
export type ImportResult = components['schemas']['ImportResult'];
export type ImportOptions = NonNullable<operations['importFiles']['parameters']['query']>;

/** The project of a screen under `/projects/:slug`. */
export function useProject(): Project {
  return useOutletContext<Project>();
}

export const projectsQuery = queryOptions({
  queryKey: ['project-list'],
  queryFn: () => allItems((query) => bodyOf(api.GET('/projects', { params: { query } }))),
});

export function refreshProjectList(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: projectsQuery.queryKey });
}

export function projectQuery(slug: string): UseQueryOptions<Project> {
  return {
    queryKey: projectKey(slug),
    queryFn: () => bodyOf(api.GET('/projects/{slug}', { params: { path: { slug } } })),
  };
}

export function localesQuery(slug: string): UseQueryOptions<Locale[]> {
  return {
    queryKey: projectKey(slug, 'locales'),
    queryFn: () =>
      allItems((query) =>
        bodyOf(api.GET('/projects/{slug}/locales', { params: { path: { slug }, query } })),
      ),
  };
}

export function namespacesQuery(
  slug: string,
): UseQueryOptions<ItemOf<'/projects/{slug}/namespaces'>[]> {
  return {
    queryKey: projectKey(slug, 'namespaces'),
    queryFn: () =>
      allItems((query) =>
        bodyOf(api.GET('/projects/{slug}/namespaces', { params: { path: { slug }, query } })),
      ),
  };
}

export async function importFiles(
  slug: string,
  files: File[],
  query: ImportOptions = {},
): Promise<ImportResult> {
  const form = new FormData();
  for (const file of files) form.append('files', file);
  const result = await bodyOf(
    api.POST('/projects/{slug}/imports', {
      params: { path: { slug }, query },
      body: { files: [] },
      bodySerializer: () => form,
    }),
  );
  if (!result.dryRun) await refreshProject(slug);
  return result;
}

/** A project with these files, or none at all when they cannot be imported. */
export async function createProject(
  body: Pick<Project, 'slug' | 'name' | 'sourceLocale'>,
  files: File[],
): Promise<ImportResult | undefined> {
  const { slug } = await bodyOf(api.POST('/projects', { body }));
  try {
    return files.length > 0 ? await importFiles(slug, files) : undefined;
  } catch (error) {
    await api.DELETE('/projects/{slug}', { params: { path: { slug } } }).catch(() => undefined);
    throw error;
  }
}
