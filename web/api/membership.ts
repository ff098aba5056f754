import { useQuery, type UseQueryOptions } from '@tanstack/react-query';
import { api, bodyOf } from './client.ts';
import { useProject } from './projects.ts';
import { projectKey } from './query-client.ts';
import type { Answer } from './types.ts';

export type Membership = Answer<'/projects/{slug}/membership'>;
export type Permission = Membership['permissions'][number];
export type Role = Membership['role'];

export function membershipQuery(slug: string): UseQueryOptions<Membership> {
  return {
    queryKey: projectKey(slug, 'membership'),
    queryFn: () => bodyOf(api.GET('/projects/{slug}/membership', { params: { path: { slug } } })),
    staleTime: 60_000,
  };
}

export function hasLocaleLimits(role: Role): boolean {
  return role === 'translator' || role === 'reviewer';
}

/** Tells what the signed-in user may do in the screen's project. The server has the last word. */
export function useCan(): (permission: Permission, locale?: string) => boolean {
  const { slug, sourceLocale } = useProject();
  const membership = useQuery(membershipQuery(slug)).data;
  return (permission, locale) => {
    if (!membership?.permissions.includes(permission)) return false;
    const { role, locales } = membership;
    if (!hasLocaleLimits(role) || permission === 'read' || locale === undefined) return true;
    return locales.length > 0 ? locales.includes(locale) : locale !== sourceLocale;
  };
}
