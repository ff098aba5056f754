import { useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client.ts';
import { useProject } from '../api/projects.ts';
import { projectKey } from '../api/query-client.ts';
import type { ItemOf } from '../api/types.ts';
import { t } from '../i18n/index.ts';

export type Release = ItemOf<'/projects/{slug}/releases'>;

/** The release with this number or, without one, the latest. Null where there is none. */
export function useRelease(number?: number): Release | null | undefined {
  const { slug } = useProject();
  const query = { limit: 1, cursor: number === undefined ? undefined : String(number + 1) };
  return useQuery({
    queryKey: projectKey(slug, 'release', number),
    queryFn: () =>
      bodyOf(api.GET('/projects/{slug}/releases', { params: { path: { slug }, query } })),
    select: ({ items: [found] }) =>
      found && found.number === (number ?? found.number) ? found : null,
  }).data;
}

/** From a count for each locale: how many there are in all, and in how many locales. */
export function spread(counts: number[]): { count: number; locales: number } {
  const count = counts.reduce((sum, one) => sum + one, 0);
  return { count, locales: counts.filter(Boolean).length };
}

export function describeChanges(counts: number[]): string {
  return t(
    '{count, plural, =0 {No change} one {# message in {locales, plural, one {# locale} other {# locales}}} other {# messages in {locales, plural, one {# locale} other {# locales}}}}',
    spread(counts),
  );
}
