import type { WebhookEvent } from '../../webhooks/index.ts';
import type { Release } from '../content/release.ts';

export function eventsOf(stored: Release): WebhookEvent[] {
  const { number: release, rollbackTo, author, changes, outline } = stored;
  const ofLocales = Object.entries(changes)
    .filter(([, count]) => count > 0)
    .map(([locale, count]): WebhookEvent => {
      const namespaces = outline.locales[locale]?.namespaces ?? [];
      const data = { release, rollbackTo, locale, changes: count, namespaces };
      return { type: 'locale.published', data };
    });
  const data = { release, rollbackTo, author, changes };
  return [...ofLocales, { type: 'release.published', data }];
}
