import {
  ApiError,
  type App,
  type Config,
  numericCursor,
  type Page,
  type PageQuery,
  type Project,
  toPage,
  type Tx,
  type Webhook,
} from '../platform/index.ts';
import { privateAddressIn, refusalOf } from './address-guard.ts';
import type { WebhookChange, WebhookInput, WebhookView } from './schemas.ts';
import { newSecret } from './signing.ts';

export const OVERLAP_HOURS = 24;
const MAX_WEBHOOKS = 50;

type Service = Pick<App, 'db' | 'config'>;
/** The response schemas decide who sees the secret. */
type Described = WebhookView & Pick<Webhook, 'secret'>;

const lastDelivery = {
  deliveries: { select: { status: true, createdAt: true }, orderBy: { id: 'desc' }, take: 1 },
} as const;

function describe(row: Webhook & { deliveries?: WebhookView['lastDelivery'][] }): Described {
  const events = row.events as WebhookView['events'];
  return { ...row, events, lastDelivery: row.deliveries?.[0] ?? null };
}

/** Says at once what every delivery would say. Other names are judged when they are looked up. */
function refusePrivate(config: Config, url: string | undefined): void {
  if (config.webhookAllowPrivate || url === undefined) return;
  const target = new URL(url);
  const isLocal = /(^|\.)localhost\.?$/.test(target.hostname);
  const host = isLocal ? target.hostname : privateAddressIn(target);
  if (host) throw new ApiError(422, 'private-address', `url: ${refusalOf(host)}`, { field: 'url' });
}

export async function findWebhook(db: Tx, project: Project, id: number): Promise<Described> {
  const where = { id, projectId: project.id };
  const webhook = await db.webhook.findFirst({ where, include: lastDelivery });
  if (webhook) return describe(webhook);
  throw new ApiError(404, 'webhook-not-found', `This project has no webhook ${id}.`);
}

export async function listWebhooks(
  db: Tx,
  project: Project,
  { limit, cursor }: PageQuery,
): Promise<Page<WebhookView>> {
  const rows = await db.webhook.findMany({
    where: { projectId: project.id, id: { gt: numericCursor(cursor) } },
    select: { id: true },
    orderBy: { id: 'asc' },
    take: limit + 1,
  });
  // One by one, since for a list Prisma would read every delivery to find the last.
  const webhooks: WebhookView[] = [];
  for (const { id } of rows) webhooks.push(await findWebhook(db, project, id));
  return toPage(webhooks, limit, (webhook) => webhook.id);
}

export async function createWebhook(
  { db, config }: Service,
  { id: projectId }: Project,
  input: WebhookInput,
): Promise<Described> {
  refusePrivate(config, input.url);
  if ((await db.webhook.count({ where: { projectId } })) >= MAX_WEBHOOKS) {
    const detail = `A project has at most ${MAX_WEBHOOKS} webhooks. Delete one first.`;
    throw new ApiError(422, 'too-many-webhooks', detail);
  }
  return describe(await db.webhook.create({ data: { ...input, projectId, secret: newSecret() } }));
}

export async function updateWebhook(
  { db, config }: Service,
  project: Project,
  id: number,
  change: WebhookChange,
): Promise<Described> {
  refusePrivate(config, change.url);
  await db.webhook.updateMany({ where: { id, projectId: project.id }, data: change });
  return findWebhook(db, project, id);
}

export async function rotateSecret(db: Tx, project: Project, id: number): Promise<Described> {
  await db.$executeRaw`
    UPDATE webhooks SET secret = ${newSecret()}, previous_secret = secret,
      previous_secret_until = now() + make_interval(hours => ${OVERLAP_HOURS})
    WHERE id = ${id} AND project_id = ${project.id}`;
  return findWebhook(db, project, id);
}

export async function deleteWebhook(db: Tx, project: Project, id: number): Promise<void> {
  await findWebhook(db, project, id);
  await db.webhook.deleteMany({ where: { id } });
}
