import type { LightMyRequestResponse } from 'fastify';
import { API_PREFIX, type App } from '../platform/index.ts';

export interface TestResponse {
  status: number;
  headers: LightMyRequestResponse['headers'];
  /** Parsed when it is JSON, and text otherwise. */
  body: ReturnType<typeof JSON.parse>;
  bytes: Buffer;
}

/** A header that is undefined is left out, even a default one. */
type Headers = Record<string, string | undefined>;

/** `path` is under `/api/v1`. A FormData, Buffer or string is sent as it is, the rest as JSON. */
export type SendRequest = (
  method: 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE',
  path: string,
  body?: unknown,
  headers?: Headers,
) => Promise<TestResponse>;

async function encode(body: unknown): Promise<{ payload?: Buffer | string; type?: string }> {
  if (body === undefined) return {};
  if (body instanceof FormData) {
    const encoded = new Response(body);
    const type = encoded.headers.get('content-type') ?? undefined;
    return { payload: Buffer.from(await encoded.arrayBuffer()), type };
  }
  const isRaw = typeof body === 'string' || Buffer.isBuffer(body);
  return { payload: isRaw ? body : JSON.stringify(body), type: 'application/json' };
}

export function requestsTo(app: App, defaults: Headers): SendRequest {
  return async (method, path, body, headers) => {
    const { payload, type } = await encode(body);
    const given = Object.entries({ 'content-type': type, ...defaults, ...headers });
    const response = await app.inject({
      method,
      url: API_PREFIX + path,
      payload,
      headers: Object.fromEntries(given.filter(([, value]) => value !== undefined)),
    });
    const isJson = /[/+]json/.test(String(response.headers['content-type'])) && response.body;
    return {
      status: response.statusCode,
      headers: response.headers,
      body: isJson ? response.json() : response.body,
      bytes: response.rawPayload,
    };
  };
}
