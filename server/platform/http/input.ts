import { Stream } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { limits } from '../../../core/limits.ts';
import { findUnstorable } from '../../../core/unstorable.ts';
import { ApiError } from '../errors.ts';

const utf8 = new TextDecoder('utf-8', { fatal: true });

function refuseUnstorableText(text: string, path: string[]): void {
  const offset = findUnstorable(text);
  if (offset === -1) return;
  const what = text[offset] === '\0' ? 'a NUL character' : 'half of a surrogate pair';
  const field = path.join('.');
  const detail = `${field} holds ${what} at position ${offset + 1}, which cannot be stored.`;
  throw new ApiError(400, 'invalid-character', detail, { field });
}

/** Postgres refuses NUL, and would silently replace a lone surrogate. */
function refuseUnstorable(value: unknown, path: string[]): void {
  if (typeof value === 'string') return refuseUnstorableText(value, path);
  if (typeof value !== 'object' || value === null) return;
  if (path.length > limits.fileNesting) {
    const detail = `The body is nested deeper than the limit of ${limits.fileNesting} levels.`;
    throw new ApiError(400, 'nesting-too-deep', detail);
  }
  for (const [name, member] of Object.entries(value)) {
    path.push(name);
    refuseUnstorableText(name, path);
    refuseUnstorable(member, path);
    path.pop();
  }
}

/** Unlike Fastify's parser, this takes `__proto__` as the ordinary name that it is in a catalog. */
function parseJson(bytes: Buffer): unknown {
  if (bytes.length === 0) return undefined;
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const cause = error instanceof SyntaxError ? error.message : 'it is not encoded as UTF-8';
    throw new ApiError(400, 'invalid-json', `The body is not valid JSON: ${cause}.`);
  }
}

function isBytes(body: unknown): boolean {
  return ArrayBuffer.isView(body) || body instanceof Stream;
}

export function checkInput(app: FastifyInstance): void {
  app.removeContentTypeParser('application/json');
  app.addContentTypeParser(
    'application/json',
    { parseAs: 'buffer' },
    async (_request: FastifyRequest, bytes: Buffer) => parseJson(bytes),
  );

  app.addHook('onRequest', (request, _reply, done) => {
    // A URL can carry such characters only as escapes, and most CDN requests have none.
    if (request.url.includes('%')) {
      refuseUnstorable(request.params, ['params']);
      refuseUnstorable(request.query, ['query']);
    }
    done();
  });

  app.addHook('preValidation', (request, _reply, done) => {
    if (request.method === 'GET' || request.headers['content-type']?.startsWith('multipart/')) {
      return done();
    }
    // No body is as good as an empty one, where every field is optional.
    if (request.body === undefined && request.routeOptions.schema?.body) request.body = {};
    if (!isBytes(request.body)) refuseUnstorable(request.body, ['body']);
    done();
  });
}
