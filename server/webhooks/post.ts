import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { lookUpPublic, privateAddressIn, refusalOf } from './address-guard.ts';

export const TIMEOUT_SECONDS = 10;
const EXCERPT_LENGTH = 500;

export interface Post {
  url: string;
  headers: Record<string, string>;
  body: string;
  allowPrivate: boolean;
  signal?: AbortSignal;
  timeoutSeconds?: number;
  /** How much of the answer to read. */
  maxLength?: number;
}

/** The receiver's status and the start of its body, or why there was no answer. */
export type Outcome = { status: number; response: string; retryAfter?: string } | { error: string };

/** Follows no redirect, and never rejects. */
export function post({
  url,
  headers,
  body,
  allowPrivate,
  signal,
  ...limits
}: Post): Promise<Outcome> {
  const { timeoutSeconds = TIMEOUT_SECONDS, maxLength = EXCERPT_LENGTH } = limits;
  const target = new URL(url);
  const refused = !allowPrivate && privateAddressIn(target);
  if (refused) return Promise.resolve({ error: refusalOf(refused) });

  return new Promise((resolve) => {
    const send = target.protocol === 'https:' ? httpsRequest : httpRequest;
    const lookup = allowPrivate ? undefined : lookUpPublic;
    const request = send(target, { method: 'POST', headers, lookup, signal, agent: false });
    let status: number | undefined;
    let retryAfter: string | undefined;
    let text = '';

    // Once there is a status, it counts, whatever becomes of the body.
    function end(error: string = ''): void {
      clearTimeout(timer);
      const response = text.slice(0, maxLength).replace(/[\0\p{Surrogate}]/gu, '');
      resolve(status ? { status, response, retryAfter } : { error });
      request.destroy();
    }
    const timer = setTimeout(end, timeoutSeconds * 1000, `No answer in ${timeoutSeconds} s.`);

    request.on('error', (error: NodeJS.ErrnoException) => end(error.message || error.code));
    request.on('response', (response) => {
      status = response.statusCode;
      retryAfter = response.headers['retry-after'];
      response.setEncoding('utf8').on('data', (part: string) => {
        text += part;
        if (text.length >= maxLength) end();
      });
      response.on('close', () => end());
    });
    request.end(body);
  });
}
