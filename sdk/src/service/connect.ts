import createClient, { type Client } from 'openapi-fetch';
import type { paths } from '../generated/api.ts';
import { checkedFetch, notLocaloom } from './checked-fetch.ts';
import { ServiceError } from './service-error.ts';

export interface Service {
  url: string;
  /** The project's slug. */
  slug: string;
  /** Every call either succeeds or throws a `ServiceError`; `dataOf` takes its result. */
  api: Client<paths>;
}

/** Sends nothing yet. `timeoutMs` bounds each call. */
export function connect(
  { url, project, token }: { url?: string; project?: string; token?: string },
  { timeoutMs }: { timeoutMs?: number } = {},
): Service {
  if (!url) {
    throw new ServiceError(
      'no-url',
      'No service is set: add "url" to the config or set LOCALOOM_URL.',
    );
  }
  if (!project) {
    throw new ServiceError('no-project', 'No project is set: add "project" to the config.');
  }
  if (!token) {
    throw new ServiceError(
      'no-token',
      `No token is set: create one in the dashboard at ${url} and put it in LOCALOOM_TOKEN.`,
    );
  }
  if (!/^[ -~]+$/.test(token)) {
    throw new ServiceError(
      'wrong-token',
      'LOCALOOM_TOKEN holds a character that no token has; copy the token again.',
    );
  }
  const api = createClient<paths>({
    baseUrl: `${url}/api/v1`,
    headers: { authorization: `Bearer ${token}` },
    fetch: (request) => checkedFetch(request, url, timeoutMs),
  });
  return { url, slug: project, api };
}

/** The body of a call's answer. */
export async function dataOf<Data>(
  service: Service,
  call: Promise<{ data?: Data }>,
): Promise<Data> {
  const { data } = await call.catch((error: unknown) => {
    throw error instanceof SyntaxError ? notLocaloom(service.url, 'its answer is not JSON') : error;
  });
  if (data == null) throw notLocaloom(service.url, 'its answer is empty');
  return data;
}
