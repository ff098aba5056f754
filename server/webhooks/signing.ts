import { randomBytes } from 'node:crypto';
import type { Webhook } from '../platform/index.ts';

export function newSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}

/** The headers of Standard Webhooks. After a rotation, either secret verifies them. */
export async function signedHeaders(
  { secret, previousSecret, previousSecretUntil }: Webhook,
  messageId: string,
  body: string,
): Promise<Record<string, string>> {
  const { Webhook: Signer } = await import('standardwebhooks');
  const now = new Date();
  const overlaps = previousSecret && previousSecretUntil && previousSecretUntil > now;
  const secrets = overlaps ? [secret, previousSecret] : [secret];
  return {
    'content-type': 'application/json',
    'user-agent': 'Localoom',
    'webhook-id': messageId,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': secrets.map((key) => new Signer(key).sign(messageId, now, body)).join(' '),
  };
}
