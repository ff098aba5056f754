export { emit, type WebhookEvent } from './events.ts';
export { webhookRoutes } from './routes.ts';
