import type { FileProblem } from '../../../core/formats/problems.ts';
import { ServiceError } from './service-error.ts';

const NETWORK_CAUSES: Record<string, string> = {
  ECONNREFUSED: 'nothing is listening there',
  ENOTFOUND: 'there is no such host',
  EAI_AGAIN: 'its name could not be looked up',
  ECONNRESET: 'the connection was cut',
  EPIPE: 'the connection was cut',
  UND_ERR_SOCKET: 'the connection was cut',
  UND_ERR_CONNECT_TIMEOUT: 'it did not answer in time',
  UND_ERR_HEADERS_TIMEOUT: 'it did not answer in time',
  ERR_SSL_WRONG_VERSION_NUMBER: 'it does not speak https',
};

const GATEWAY_STATUSES = [502, 503, 504];

/** Gives only complete, successful answers of Localoom. Anything else is a `ServiceError`. */
export async function checkedFetch(
  request: Request,
  url: string,
  timeoutMs?: number,
): Promise<Response> {
  let response: Response;
  let body: ArrayBuffer;
  try {
    // A followed redirect would turn a POST into a GET, and drop the token or hand it on.
    response = await fetch(request, {
      redirect: 'manual',
      signal: timeoutMs === undefined ? request.signal : AbortSignal.timeout(timeoutMs),
    });
    body = await response.arrayBuffer();
  } catch (error) {
    throw unreachable(url, networkCause(error as Error));
  }
  if (!response.ok) throw refusal(url, response, body);
  if (response.headers.get('content-type')?.startsWith('text/html')) {
    throw notLocaloom(url, 'it answered with a web page');
  }
  return new Response(body.byteLength > 0 ? body : null, response);
}

export function notLocaloom(url: string, sign: string): ServiceError {
  return new ServiceError(
    'not-localoom',
    `${url} does not look like a Localoom service (${sign}); check "url" or LOCALOOM_URL.`,
  );
}

function unreachable(url: string, cause: string): ServiceError {
  return new ServiceError('unreachable', `Cannot reach Localoom at ${url}: ${cause}.`);
}

function networkCause(error: Error): string {
  if (error.name === 'TimeoutError') return 'it did not answer in time';
  const cause = (error.cause ?? error) as NodeJS.ErrnoException;
  return NETWORK_CAUSES[cause.code ?? ''] ?? cause.message;
}

function refusal(url: string, { status, headers }: Response, body: ArrayBuffer): ServiceError {
  const problem = parseProblem(headers, body);
  if (problem && status === 401) {
    const message = `${url} does not accept the token in LOCALOOM_TOKEN: it is wrong, expired or revoked.`;
    return new ServiceError('wrong-token', message, { status });
  }
  if (problem) {
    return new ServiceError(problem.code, problem.detail, { status, problems: problem.problems });
  }
  if (GATEWAY_STATUSES.includes(status)) {
    return unreachable(url, `the proxy in front of it answered ${status}`);
  }
  if (status === 413) {
    const message = `A proxy in front of ${url} refused the upload as too large; raise its limit.`;
    return new ServiceError('too-large', message, { status });
  }
  const location = headers.get('location');
  return notLocaloom(url, location ? `it redirects to ${location}` : `it answered ${status}`);
}

function parseProblem(
  headers: Headers,
  body: ArrayBuffer,
): { code: string; detail: string; problems?: FileProblem[] } | undefined {
  if (!headers.get('content-type')?.startsWith('application/problem+json')) return undefined;
  try {
    const problem = JSON.parse(new TextDecoder().decode(body));
    const isOurs = typeof problem.code === 'string' && typeof problem.detail === 'string';
    return isOurs ? problem : undefined;
  } catch {
    return undefined;
  }
}
