import type { IncomingMessage, ServerResponse } from 'node:http';
import { cacheControlOf } from './cdn-file.ts';
import type { Origin } from './origin.ts';
import {
  answerWith,
  chooseVariant,
  type FileAnswer,
  type ServedFile,
  type Variant,
} from './served-file.ts';

const PREFIX = '/cdn/';

/** Putting the headers together took as long as all else in a request. */
const answers = new WeakMap<ServedFile, Partial<Record<Variant, FileAnswer>>>();

/**
 * Answers a request for a file that the origin has at hand, without the cost of a route. Anything
 * unusual, such as a query or an escape in the URL, is left to the route.
 */
export function answerFromMemory(
  origin: Origin,
  { method, url = '', headers }: IncomingMessage,
  response: ServerResponse,
): boolean {
  if (method !== 'GET' || !url.startsWith(PREFIX) || /[%?#]/.test(url)) return false;
  const keyAndPath = url.slice(PREFIX.length);
  const path = keyAndPath.slice(keyAndPath.indexOf('/') + 1);
  const file = origin.atHand(keyAndPath, path);
  if (!file) return false;

  let known = answers.get(file);
  if (!known) answers.set(file, (known = {}));
  const variant = chooseVariant(headers, file);
  const answer = (known[variant] ??= answerWith(file, variant, cacheControlOf(path)));
  response.writeHead(answer.status, answer.headers).end(answer.body);
  return true;
}
