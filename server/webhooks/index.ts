export { emit, type WebhookEvent } from './events.ts';
export { webhookRoutes } from './routes.ts';
export { privateAddressIn } from './address-guard.ts';
export { post } from './post.ts';
