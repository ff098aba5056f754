import { defineJob, enqueue, type Tx } from '../platform/index.ts';

export const EVENT_TYPES = ['locale.published', 'release.published', 'key.missing'] as const;

type OfRelease = { release: number; rollbackTo: number | null };

export type WebhookEvent =
  | {
      type: 'locale.published';
      data: OfRelease & { locale: string; changes: number; namespaces: string[] };
    }
  | {
      type: 'release.published';
      data: OfRelease & { author: string; changes: Record<string, number> };
    }
  | {
      type: 'key.missing';
      data: { namespace: string; name: string; locale: string; page: string | null };
    }
  | { type: 'webhook.test'; data: Record<string, never> };

export interface DeliveryRef {
  id: number;
  webhookId: number;
}

/** Sixteen retries span two to three days. */
export const deliverJob = defineJob<DeliveryRef>('deliver webhook', { retries: 16 });

/** Sends the events to the webhooks that want them, if and when `tx` commits. */
export async function emit(tx: Tx, projectId: number, events: WebhookEvent[]): Promise<void> {
  if (events.length === 0) return;
  // The lock makes the deletion of a webhook wait, where it would otherwise fail a publish.
  const deliveries = await tx.$queryRaw<DeliveryRef[]>`
    INSERT INTO webhook_deliveries (webhook_id, message_id, event, data)
    SELECT w.id, 'msg_' || gen_random_uuid(), e.type, e.data
    FROM (SELECT id, events FROM webhooks WHERE project_id = ${projectId} AND enabled FOR KEY SHARE) w
    JOIN jsonb_to_recordset(${JSON.stringify(events)}::jsonb) AS e (type text, data jsonb)
      ON e.type = ANY(w.events)
    RETURNING id, webhook_id AS "webhookId"`;
  await enqueue(tx, deliverJob, deliveries);
}
