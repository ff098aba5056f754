import { waitForBucket } from '../delivery/index.ts';
import { type App, type Attempt, defineJob, type Tx } from '../platform/index.ts';
import { deliverJob, type DeliveryRef } from './events.ts';
import { payloadOf } from './payload.ts';
import { type Outcome, post } from './post.ts';
import { signedHeaders } from './signing.ts';

/** One attempt that a person asked for, whatever the state of the webhook or the delivery. */
export const deliverOnceJob = defineJob<DeliveryRef>('deliver webhook once', { retries: 0 });

export const LOG_DAYS = 30;
const LOGGED_ATTEMPTS = 30;
const REQUESTS_PER_WEBHOOK = 8;
/** How long the news of a release waits for its files to reach the bucket. */
const BUCKET_PATIENCE_MS = 60_000;
const GONE = 410;

export function handleDeliveries(app: App): void {
  const lanes = { lane: ({ webhookId }: DeliveryRef) => webhookId, width: REQUESTS_PER_WEBHOOK };
  app.jobs.handle(deliverJob, { ...lanes, run: (ref, attempt) => deliver(app, ref, attempt) });
  app.jobs.handle(deliverOnceJob, {
    ...lanes,
    run: (ref, attempt) => deliver(app, ref, attempt, { byHand: true }),
  });
  app.jobs.hourly(() => {
    const createdAt = { lt: new Date(Date.now() - LOG_DAYS * 86_400_000) };
    return app.db.webhookDelivery.deleteMany({ where: { createdAt } });
  });
}

/** Throws when the delivery is to be tried again. */
async function deliver(
  app: App,
  { id }: DeliveryRef,
  { isLast, signal }: Attempt,
  { byHand = false } = {},
): Promise<void> {
  const { db, config } = app;
  const delivery = await db.webhookDelivery.findUnique({
    where: { id },
    include: { webhook: { include: { project: true } } },
  });
  if (!delivery || (!byHand && delivery.status === 'delivered')) return;
  const { webhook } = delivery;
  if (!byHand && !webhook.enabled) {
    await db.webhookDelivery.updateMany({ where: { id }, data: { status: 'failed' } });
    return;
  }
  const until = delivery.createdAt.getTime() + BUCKET_PATIENCE_MS;
  await waitForBucket(app, webhook.project.cdnKey, { until, signal });

  const body = JSON.stringify(payloadOf(config, webhook.project, delivery));
  const headers = await signedHeaders(webhook, delivery.messageId, body);
  const at = new Date();
  const allowPrivate = config.webhookAllowPrivate;
  const outcome = await post({ url: webhook.url, headers, body, allowPrivate, signal });
  if ('error' in outcome) signal.throwIfAborted();

  const code = 'status' in outcome ? outcome.status : 0;
  if (code === GONE) {
    await db.webhook.updateMany({ where: { id: webhook.id }, data: { enabled: false } });
  }
  const accepted = code >= 200 && code < 300;
  const status = accepted ? 'delivered' : isLast || code === GONE ? 'failed' : 'pending';
  await logAttempt(db, id, status, { at, durationMs: Date.now() - at.getTime(), ...outcome });
  if (status === 'pending') throw new Error(`Webhook ${webhook.id} did not take delivery ${id}.`);
}

async function logAttempt(
  db: Tx,
  id: number,
  status: string,
  attempt: Outcome & { at: Date; durationMs: number },
): Promise<void> {
  await db.$executeRaw`
    UPDATE webhook_deliveries SET
      status = ${status}::delivery_status,
      attempts = (${JSON.stringify([attempt])}::jsonb || attempts) - ${LOGGED_ATTEMPTS}::int
    WHERE id = ${id}`;
}
