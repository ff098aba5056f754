import { cdnPath, encodePath } from '../delivery/index.ts';
import { cdnUrlOf, type Config, type Project, type WebhookDelivery } from '../platform/index.ts';
import type { WebhookEvent } from './events.ts';

export interface Payload {
  type: string;
  timestamp: string;
  data: Record<string, unknown>;
}

/** The body that a receiver gets. */
export function payloadOf(config: Config, project: Project, delivery: WebhookDelivery): Payload {
  const event = { type: delivery.event, data: delivery.data } as WebhookEvent;
  const urls = urlsOf(cdnUrlOf(config, project.cdnKey), event);
  return {
    type: event.type,
    timestamp: delivery.createdAt.toISOString(),
    data: { project: project.slug, ...event.data, urls },
  };
}

function urlsOf(cdnUrl: string, event: WebhookEvent): Record<string, unknown> | undefined {
  if (event.type !== 'locale.published' && event.type !== 'release.published') return undefined;
  // The query gets past a cache that still holds the release before.
  const urlOf = (path: string): string =>
    `${cdnUrl}/${encodePath(path)}?release=${event.data.release}`;
  const index = urlOf(cdnPath.index);
  if (event.type === 'release.published') return { index };

  const { locale, namespaces } = event.data;
  const byNamespace = (pathOf: typeof cdnPath.messages): Record<string, string> =>
    Object.fromEntries(namespaces.map((name) => [name, urlOf(pathOf(locale, name))]));
  return {
    index,
    messages: byNamespace(cdnPath.messages),
    compiled: byNamespace(cdnPath.compiled),
  };
}
