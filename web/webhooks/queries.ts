import type { UseQueryOptions } from '@tanstack/react-query';
import { allItems, api, bodyOf } from '../api/client.ts';
import { projectKey, queryClient } from '../api/query-client.ts';
import type { ItemOf } from '../api/types.ts';

export type Webhook = ItemOf<'/projects/{slug}/webhooks'>;
export type Delivery = ItemOf<'/projects/{slug}/webhooks/{id}/deliveries'>;

/** Deliveries happen in the background, so the screen keeps looking. */
export const pollMs = 2000;

export function webhooksQuery(slug: string): UseQueryOptions<Webhook[]> {
  return {
    queryKey: projectKey(slug, 'webhooks'),
    queryFn: () =>
      allItems((query) =>
        bodyOf(api.GET('/projects/{slug}/webhooks', { params: { path: { slug }, query } })),
      ),
    refetchInterval: pollMs,
  };
}

export function refreshWebhooks(slug: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: projectKey(slug, 'webhooks') });
}
