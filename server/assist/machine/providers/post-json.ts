import { post } from '../../../webhooks/index.ts';
import { type Connection, ProviderFault } from './provider.ts';

const ANSWER_LENGTH = 1_000_000;
const QUOTED_LENGTH = 300;

export interface Endpoint {
  name: string;
  url: string;
  key?: string;
  allowPrivate: boolean;
  timeoutSeconds: number;
  signal?: AbortSignal;
}

interface Refusal {
  status: number;
  response: string;
  retryAfter?: string;
}

function parse(json: string): Record<string, unknown> | undefined {
  try {
    return Object(JSON.parse(json));
  } catch {
    return undefined;
  }
}

/** People paste the base URL, or the whole address from the provider's manual. */
function urlOf(base: string, path: string): string {
  const url = new URL(base);
  const given = url.pathname.replace(/\/+$/, '');
  const overlap = [path, path.slice(0, path.lastIndexOf('/'))].find((end) => given.endsWith(end))!;
  url.pathname = given + path.slice(overlap?.length);
  return url.href;
}

/** DeepL has `message`, LibreTranslate `error`, and OpenAI `error.message`. */
function explanationIn(response: string, key?: string): string {
  const { message, error } = parse(response) ?? {};
  const said = [message, error, Object(error).message].find((text) => typeof text === 'string');
  const safe = String(said ?? '').replace(/[\0\p{Surrogate}]/gu, '');
  return [...(key ? safe.replaceAll(key, '…') : safe)].slice(0, QUOTED_LENGTH).join('');
}

function secondsOf(retryAfter = ''): number | undefined {
  const seconds = Number(retryAfter) || (Date.parse(retryAfter) - Date.now()) / 1000;
  return seconds > 0 ? Math.ceil(seconds) : undefined;
}

function faultOf(
  { name, key }: Endpoint,
  { status, response, retryAfter }: Refusal,
): ProviderFault {
  const said = explanationIn(response, key);
  const answered = `${name} answered with status ${status}${said ? `: ${said}` : '.'}`;
  const wait = secondsOf(retryAfter);

  if (status === 456 || status === 402 || response.includes('"insufficient_quota"')) {
    return new ProviderFault('quota', `${name} says that the account’s quota is used up.`);
  }
  // Its words are left out, since they may quote a part of the key.
  if (status === 401) return new ProviderFault('settings', `${name} does not accept the API key.`);
  if (status === 403) return new ProviderFault('settings', `Check the API key. ${answered}`);
  if (status === 429 || status === 529) {
    return new ProviderFault('rate-limit', `${name} asks for fewer requests.`, wait);
  }
  if (status >= 500 || status === 408) return new ProviderFault('unavailable', answered, wait);
  if ([400, 413, 422].includes(status)) return new ProviderFault('refused', answered);
  return new ProviderFault('settings', `Check the provider’s settings. ${answered}`);
}

export function jsonPoster(endpoint: Endpoint): Connection['post'] {
  const { name, allowPrivate, timeoutSeconds, signal } = endpoint;
  return async (path, json, headers) => {
    const outcome = await post({
      url: urlOf(endpoint.url, path),
      headers: { ...headers, 'content-type': 'application/json', 'user-agent': 'Localoom' },
      body: JSON.stringify(json),
      maxLength: ANSWER_LENGTH,
      allowPrivate,
      timeoutSeconds,
      signal,
    });
    signal?.throwIfAborted();
    if ('error' in outcome) {
      if (!outcome.error.includes('is not a public address')) {
        throw new ProviderFault('unavailable', `${name} could not be reached: ${outcome.error}`);
      }
      throw new ProviderFault('settings', privateUrlRefusal(endpoint.url));
    }
    if (outcome.status >= 300) throw faultOf(endpoint, outcome);
    const answer = parse(outcome.response);
    if (answer) return answer;
    throw new ProviderFault(
      'unavailable',
      `${name} sent an answer that is incomplete or not JSON.`,
    );
  };
}

export function privateUrlRefusal(url: string): string {
  return `${new URL(url).hostname} is not a public address, so only an admin may set it as the provider’s URL.`;
}
