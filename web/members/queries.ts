import type { UseQueryOptions } from '@tanstack/react-query';
import { allItems, api, bodyOf } from '../api/client.ts';
import { projectKey, refreshProject } from '../api/query-client.ts';
import type { ItemOf } from '../api/types.ts';
import type { Grant } from './roles.ts';

export type Member = ItemOf<'/projects/{slug}/members'>;
export type Invitation = ItemOf<'/projects/{slug}/invitations'>;
export type NewInvitation = Invitation & { url: string };

export function membersQuery(slug: string): UseQueryOptions<Member[]> {
  return {
    queryKey: projectKey(slug, 'members'),
    queryFn: () =>
      allItems((query) =>
        bodyOf(api.GET('/projects/{slug}/members', { params: { path: { slug }, query } })),
      ),
  };
}

export function invitationsQuery(slug: string): UseQueryOptions<Invitation[]> {
  return {
    queryKey: projectKey(slug, 'invitations'),
    queryFn: () =>
      allItems((query) =>
        bodyOf(api.GET('/projects/{slug}/invitations', { params: { path: { slug }, query } })),
      ),
  };
}

export async function invite(
  slug: string,
  { email, role, locales }: Grant & { email: string },
): Promise<NewInvitation> {
  const body = { email, role, locales };
  const link = await bodyOf(
    api.POST('/projects/{slug}/invitations', { params: { path: { slug } }, body }),
  );
  await refreshProject(slug);
  return link;
}

export async function withdrawInvitation(slug: string, id: number): Promise<void> {
  await bodyOf(api.DELETE('/projects/{slug}/invitations/{id}', { params: { path: { slug, id } } }));
  await refreshProject(slug);
}

export async function removeMember(slug: string, id: number): Promise<void> {
  await bodyOf(api.DELETE('/projects/{slug}/members/{id}', { params: { path: { slug, id } } }));
  await refreshProject(slug);
}
