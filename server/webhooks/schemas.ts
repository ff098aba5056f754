import { z } from 'zod';
import { NumberParam, PageQuery } from '../platform/index.ts';
import { EVENT_TYPES } from './events.ts';

export const ProjectParams = z.object({ slug: z.string() });
export const WebhookParams = ProjectParams.extend({ id: NumberParam });
export const DeliveryParams = WebhookParams.extend({ delivery: NumberParam });

const Events = z.array(z.enum(EVENT_TYPES));
const Status = z.enum(['pending', 'delivered', 'failed']);

export const WebhookInput = z.object({
  url: z.url({ protocol: /^https?$/, error: 'Give an http or https address' }).max(2000),
  events: Events.min(1, 'Choose at least one event').overwrite((events) => [...new Set(events)]),
});
export type WebhookInput = z.infer<typeof WebhookInput>;

export const WebhookChange = WebhookInput.extend({ enabled: z.boolean() }).partial().strict();
export type WebhookChange = z.infer<typeof WebhookChange>;

export const WebhookView = z
  .object({
    id: z.int(),
    url: z.string(),
    events: Events,
    enabled: z.boolean().describe('A receiver that answers 410 switches this off.'),
    createdAt: z.date(),
    lastDelivery: z.object({ status: Status, createdAt: z.date() }).nullable(),
  })
  .meta({ id: 'Webhook' });
export type WebhookView = z.infer<typeof WebhookView>;

export const WebhookWithSecret = WebhookView.extend({
  secret: z.string().describe('Verifies the signatures. It is shown only this once.'),
}).meta({ id: 'WebhookWithSecret' });

export const DeliveriesQuery = PageQuery.extend({ status: Status.optional() });

export const DeliveryView = z
  .object({
    id: z.int(),
    messageId: z.string().describe('The `webhook-id` header.'),
    event: z.string(),
    status: Status,
    createdAt: z.date(),
    payload: z.object({
      type: z.string(),
      timestamp: z.string(),
      data: z.record(z.string(), z.unknown()),
    }),
    attempts: z
      .array(
        z.object({
          at: z.string(),
          durationMs: z.int(),
          status: z.int().optional(),
          response: z.string().optional().describe('The start of the receiver’s answer.'),
          error: z.string().optional().describe('Why there was no answer.'),
        }),
      )
      .describe('Newest first.'),
  })
  .meta({ id: 'WebhookDelivery' });
export type DeliveryView = z.infer<typeof DeliveryView>;
