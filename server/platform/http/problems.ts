import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { ApiError, type Problem } from '../errors.ts';
import { explainDatabaseError } from './database-errors.ts';

export const PROBLEM_TYPE = 'application/problem+json';
const NAMED_FIELDS = 10;

function toProblem({ status, code, message, extra }: ApiError): Problem {
  return { ...extra, title: STATUS_CODES[status] ?? 'Error', status, code, detail: message };
}

function explainValidation({ validation = [], validationContext }: FastifyError): ApiError {
  const part = validationContext === 'querystring' ? 'query' : validationContext;
  const errors = validation.slice(0, NAMED_FIELDS).map(({ instancePath, message = '' }) => ({
    field: [part, ...instancePath.split('/').filter(Boolean)].join('.'),
    message: message.endsWith('received undefined') ? 'Required' : message.replace(/\.$/, ''),
  }));
  const detail = errors.map(({ field, message }) => `${field}: ${message}.`).join(' ');
  return new ApiError(400, 'invalid-request', detail, { errors });
}

function explain(error: FastifyError, request: FastifyRequest): ApiError {
  if (error instanceof ApiError) return error;
  if (error.validation) return explainValidation(error);
  if (error.code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    const limit = request.routeOptions.bodyLimit.toLocaleString('en');
    return new ApiError(413, 'body-too-large', `The body is over the limit of ${limit} bytes.`);
  }
  if (error.code === 'FST_ERR_CTP_INVALID_MEDIA_TYPE') {
    const type = request.headers['content-type'] ?? 'none';
    const detail = `This route does not take the Content-Type ${type}. Most take application/json.`;
    return new ApiError(415, 'unsupported-media-type', detail);
  }

  const status = error.statusCode ?? 500;
  if (status >= 400 && status < 500) {
    const code = (STATUS_CODES[status] ?? 'refused').toLowerCase().replaceAll(' ', '-');
    return new ApiError(status, code, error.message);
  }
  const detail = `The server failed. Its log has the cause, under the request ID ${request.id}.`;
  return explainDatabaseError(error) ?? new ApiError(500, 'internal-error', detail);
}

export function sendProblem(
  error: FastifyError | ApiError,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  const problem = toProblem(explain(error as FastifyError, request));
  if (problem.status >= 500) request.log.error({ req: request, err: error }, 'Request failed');
  else request.log.debug({ req: request, code: problem.code }, 'Request refused');

  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  if (problem.retryAfter) reply.header('retry-after', problem.retryAfter);
  // Sent as text, so that a route's own response schema cannot drop a field.
  reply
    .code(problem.status)
    .type(PROBLEM_TYPE)
    .header('cache-control', 'no-store')
    .send(JSON.stringify(problem));
}

export function sendNotFound(request: FastifyRequest, reply: FastifyReply): void {
  const path = request.url.split('?', 1)[0];
  const detail = `There is no ${request.method} ${path}. The API reference is at /docs.`;
  sendProblem(new ApiError(404, 'not-found', detail), request, reply);
}

/** Answers what Node's HTTP parser refuses, before there is a request. */
export function sendClientError(error: NodeJS.ErrnoException, socket: Socket): void {
  if (error.code === 'ECONNRESET' || !socket.writable) return void socket.destroy();
  const problem = toProblem(
    error.code === 'HPE_HEADER_OVERFLOW'
      ? new ApiError(431, 'headers-too-large', 'The URL and the headers are too long.')
      : new ApiError(400, 'bad-request', `The request is not valid HTTP: ${error.message}.`),
  );
  const body = JSON.stringify(problem);
  const head = [
    `HTTP/1.1 ${problem.status} ${problem.title}`,
    `Content-Type: ${PROBLEM_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    'Connection: close',
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}
