import { randomUUID } from 'node:crypto';
import {
  ApiError,
  type App,
  enqueue,
  inTransaction,
  numericCursor,
  type Page,
  type PageQuery,
  type Project,
  toPage,
  type Tx,
  type WebhookDelivery,
} from '../platform/index.ts';
import { deliverOnceJob } from './deliver.ts';
import { payloadOf } from './payload.ts';
import type { DeliveryView } from './schemas.ts';
import { findWebhook } from './webhooks.ts';

type Service = Pick<App, 'db' | 'config'>;

function toView({ config }: Service, project: Project, row: WebhookDelivery): DeliveryView {
  const attempts = row.attempts as DeliveryView['attempts'];
  return { ...row, attempts, payload: payloadOf(config, project, row) };
}

/** Newest first. */
export async function listDeliveries(
  service: Service,
  project: Project,
  webhookId: number,
  { limit, cursor, status }: PageQuery & Partial<Pick<WebhookDelivery, 'status'>>,
): Promise<Page<DeliveryView>> {
  await findWebhook(service.db, project, webhookId);
  const rows = await service.db.webhookDelivery.findMany({
    where: { webhookId, status, id: { lt: numericCursor(cursor) } },
    orderBy: { id: 'desc' },
    take: limit + 1,
  });
  const views = rows.map((row) => toView(service, project, row));
  return toPage(views, limit, (view) => view.id);
}

export function sendTestEvent(
  service: Service,
  project: Project,
  webhookId: number,
): Promise<DeliveryView> {
  const data = { webhookId, messageId: `msg_${randomUUID()}`, event: 'webhook.test', data: {} };
  return sendOnce(service, project, webhookId, (tx) => tx.webhookDelivery.create({ data }));
}

export function redeliver(
  service: Service,
  project: Project,
  webhookId: number,
  id: number,
): Promise<DeliveryView> {
  return sendOnce(service, project, webhookId, async (tx) => {
    const [delivery] = await tx.webhookDelivery.updateManyAndReturn({
      where: { id, webhookId },
      data: { status: 'pending' },
    });
    if (delivery) return delivery;
    throw new ApiError(404, 'delivery-not-found', `This webhook has no delivery ${id}.`);
  });
}

function sendOnce(
  service: Service,
  project: Project,
  webhookId: number,
  prepare: (tx: Tx) => Promise<WebhookDelivery>,
): Promise<DeliveryView> {
  return inTransaction(service.db, async (tx) => {
    await findWebhook(tx, project, webhookId);
    const delivery = await prepare(tx);
    await enqueue(tx, deliverOnceJob, [{ id: delivery.id, webhookId }]);
    return toView(service, project, delivery);
  });
}
