import type { UseQueryOptions } from '@tanstack/react-query';
import type { Dismissal } from '../../core/message/index.ts';
import { api, bodyOf } from './client.ts';
import { projectKey, queryClient } from './query-client.ts';
import type { Answer } from './types.ts';

const path = '/projects/{slug}/keys/{id}/translations/{locale}';

export type WarningContext = Answer<`${typeof path}/context`>;

interface Address {
  slug: string;
  id: string;
  locale: string;
}

export function warningContextQuery(address: Address): UseQueryOptions<WarningContext> {
  return {
    queryKey: projectKey(address.slug, 'key', address.id, address.locale, 'context'),
    queryFn: ({ signal }) =>
      bodyOf(api.GET(`${path}/context`, { params: { path: address }, signal })),
  };
}

function refreshContext(address: Address): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: warningContextQuery(address).queryKey });
}

export async function dismissWarning(
  address: Address,
  { code, message }: Dismissal,
): Promise<void> {
  const body = { code, message: message ?? undefined };
  await bodyOf(api.POST(`${path}/dismissals`, { params: { path: address }, body }));
  await refreshContext(address);
}

export async function restoreWarnings(address: Address): Promise<void> {
  await bodyOf(api.DELETE(`${path}/dismissals`, { params: { path: address } }));
  await refreshContext(address);
}
