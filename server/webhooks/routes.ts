import { z } from 'zod';
import { type App, pageOf, PageQuery, Problem } from '../platform/index.ts';
import { handleDeliveries, LOG_DAYS } from './deliver.ts';
import { listDeliveries, redeliver, sendTestEvent } from './deliveries.ts';
import * as schemas from './schemas.ts';
import * as webhooks from './webhooks.ts';

const tags = ['Webhooks'];
const config = { permission: 'manage' } as const;

export async function webhookRoutes(app: App): Promise<void> {
  handleDeliveries(app);

  app.post(
    '/projects/:slug/webhooks',
    {
      config,
      schema: {
        summary: 'Add a webhook',
        operationId: 'createWebhook',
        tags,
        params: schemas.ProjectParams,
        body: schemas.WebhookInput,
        response: { 201: schemas.WebhookWithSecret, 422: Problem },
      },
    },
    async ({ project, body }, reply) =>
      reply.code(201).send(await webhooks.createWebhook(app, project, body)),
  );

  app.get(
    '/projects/:slug/webhooks',
    {
      config,
      schema: {
        summary: 'List the webhooks',
        operationId: 'listWebhooks',
        tags,
        params: schemas.ProjectParams,
        querystring: PageQuery,
        response: { 200: pageOf(schemas.WebhookView) },
      },
    },
    ({ project, query }) => webhooks.listWebhooks(app.db, project, query),
  );

  app.patch(
    '/projects/:slug/webhooks/:id',
    {
      config,
      schema: {
        summary: 'Change a webhook, or switch it on or off',
        operationId: 'updateWebhook',
        tags,
        params: schemas.WebhookParams,
        body: schemas.WebhookChange,
        response: { 200: schemas.WebhookView, 422: Problem },
      },
    },
    ({ project, params, body }) => webhooks.updateWebhook(app, project, params.id, body),
  );

  app.delete(
    '/projects/:slug/webhooks/:id',
    {
      config,
      schema: {
        summary: 'Delete a webhook with its deliveries',
        operationId: 'deleteWebhook',
        tags,
        params: schemas.WebhookParams,
        response: { 204: z.null() },
      },
    },
    async ({ project, params }, reply) => {
      await webhooks.deleteWebhook(app.db, project, params.id);
      return reply.code(204).send(null);
    },
  );

  app.post(
    '/projects/:slug/webhooks/:id/rotate-secret',
    {
      config,
      schema: {
        summary: 'Give a webhook a new secret',
        description: `The old one signs beside it for ${webhooks.OVERLAP_HOURS} hours.`,
        operationId: 'rotateWebhookSecret',
        tags,
        params: schemas.WebhookParams,
        response: { 200: schemas.WebhookWithSecret },
      },
    },
    ({ project, params }) => webhooks.rotateSecret(app.db, project, params.id),
  );

  app.post(
    '/projects/:slug/webhooks/:id/test',
    {
      config,
      schema: {
        summary: 'Send a test event',
        operationId: 'testWebhook',
        tags,
        params: schemas.WebhookParams,
        response: { 202: schemas.DeliveryView },
      },
    },
    async ({ project, params }, reply) =>
      reply.code(202).send(await sendTestEvent(app, project, params.id)),
  );

  app.get(
    '/projects/:slug/webhooks/:id/deliveries',
    {
      config,
      schema: {
        summary: 'List the deliveries of a webhook, newest first',
        description: `They are kept for ${LOG_DAYS} days.`,
        operationId: 'listWebhookDeliveries',
        tags,
        params: schemas.WebhookParams,
        querystring: schemas.DeliveriesQuery,
        response: { 200: pageOf(schemas.DeliveryView) },
      },
    },
    ({ project, params, query }) => listDeliveries(app, project, params.id, query),
  );

  app.post(
    '/projects/:slug/webhooks/:id/deliveries/:delivery/redeliver',
    {
      config,
      schema: {
        summary: 'Send a delivery again',
        operationId: 'redeliverWebhook',
        tags,
        params: schemas.DeliveryParams,
        response: { 202: schemas.DeliveryView },
      },
    },
    async ({ project, params }, reply) =>
      reply.code(202).send(await redeliver(app, project, params.id, params.delivery)),
  );
}
