import { createHash } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import type { S3Config } from '../../platform/index.ts';
import { encodePath } from '../cdn-file.ts';

export interface BucketRequest {
  method: 'GET' | 'PUT' | 'DELETE';
  key: string;
  headers?: Record<string, string>;
  body?: Uint8Array<ArrayBuffer>;
}

const TIMEOUT_MS = 30_000;
/** S3 asks its clients to repeat a request that met a passing fault. */
const PAUSES_MS = [100, 400];

/** Amazon has the bucket in the host name, unless a dot in it would break the certificate. */
export function bucketUrl({ bucket, endpoint, region }: S3Config): string {
  if (endpoint) return `${endpoint}/${bucket}`;
  const host = region === 'us-east-1' ? 's3.amazonaws.com' : `s3.${region}.amazonaws.com`;
  return bucket.includes('.') ? `https://${host}/${bucket}` : `https://${bucket}.${host}`;
}

/** Signature Version 4, over every header and the body. */
export async function signRequest(
  s3: S3Config,
  { method, key, headers, body }: BucketRequest,
  now: Date = new Date(),
): Promise<{ url: URL; headers: Headers }> {
  const { AwsV4Signer } = await import('aws4fetch');
  const bodyHash = createHash('sha256')
    .update(body ?? '')
    .digest('hex');
  return new AwsV4Signer({
    ...s3,
    service: 's3',
    method,
    url: `${bucketUrl(s3)}/${encodePath(key)}`,
    headers: { ...headers, 'x-amz-content-sha256': bodyHash },
    datetime: now.toISOString().replace(/[:-]|\.\d+/g, ''),
    allHeaders: true,
  }).sign();
}

async function sendOnce(s3: S3Config, request: BucketRequest, stop: AbortSignal): Promise<void> {
  const { method, body } = request;
  const { url, headers } = await signRequest(s3, request);
  const signal = AbortSignal.any([stop, AbortSignal.timeout(TIMEOUT_MS)]);
  const response = await fetch(url, { method, headers, body, signal, redirect: 'manual' });
  const answer = await response.text();
  if (response.ok || (method === 'DELETE' && response.status === 404)) return;
  const code = /<Code>(\w+)<\/Code>/.exec(answer)?.[1] ?? response.statusText;
  throw new Error(`The bucket ${s3.bucket} answered a ${method} with ${response.status} ${code}.`);
}

export async function send(s3: S3Config, request: BucketRequest, stop: AbortSignal): Promise<void> {
  for (const pause of PAUSES_MS) {
    try {
      return await sendOnce(s3, request, stop);
    } catch {
      await delay(pause, undefined, { signal: stop });
    }
  }
  return sendOnce(s3, request, stop);
}
