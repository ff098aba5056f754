import type { IncomingHttpHeaders } from 'node:http';
import { promisify } from 'node:util';
import { brotliDecompress, gzip } from 'node:zlib';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { CompressedFile } from './cdn-file.ts';

type Encoding = 'br' | 'gzip' | 'identity';

/** A file in every encoding that a client may ask for. */
export interface ServedFile {
  hash: string;
  bodies: Record<Encoding, Buffer>;
}

export type Variant = Encoding | 'not-modified';

export interface FileAnswer {
  status: number;
  headers: Record<string, string>;
  body?: Buffer;
}

export const CORS_HEADERS = {
  'access-control-allow-origin': '*',
  'cross-origin-resource-policy': 'cross-origin',
};

export async function toServedFile({ hash, brotli }: CompressedFile): Promise<ServedFile> {
  const identity = await promisify(brotliDecompress)(brotli);
  return { hash, bodies: { br: brotli, gzip: await promisify(gzip)(identity), identity } };
}

export function sendFile(
  request: FastifyRequest,
  reply: FastifyReply,
  file: ServedFile,
  cacheControl: string,
): FastifyReply {
  const variant = chooseVariant(request.headers, file);
  const { status, headers, body } = answerWith(file, variant, cacheControl);
  return reply.code(status).headers(headers).send(body);
}

export function answerWith(file: ServedFile, variant: Variant, cacheControl: string): FileAnswer {
  const headers: FileAnswer['headers'] = {
    ...CORS_HEADERS,
    // Weak, since one tag stands for the content in all its encodings.
    etag: `W/"${file.hash}"`,
    vary: 'Accept-Encoding',
    'cache-control': cacheControl,
  };
  if (variant === 'not-modified') return { status: 304, headers };

  const body = file.bodies[variant];
  headers['content-type'] = 'application/json; charset=utf-8';
  headers['content-length'] = String(body.length);
  if (variant !== 'identity') headers['content-encoding'] = variant;
  return { status: 200, headers, body };
}

export function chooseVariant(headers: IncomingHttpHeaders, file: ServedFile): Variant {
  if (headers['if-none-match']?.includes(`"${file.hash}"`)) return 'not-modified';
  const offers = headers['accept-encoding'] ?? '';
  if (ACCEPTS.br.test(offers)) return 'br';
  return ACCEPTS.gzip.test(offers) ? 'gzip' : 'identity';
}

/** Matches a list that offers the encoding with a weight above zero. */
function offering(encoding: Encoding): RegExp {
  return new RegExp(`(^|,)\\s*${encoding}\\s*($|,|;(?!\\s*q=0(\\.0*)?\\s*($|,)))`, 'i');
}

const ACCEPTS = { br: offering('br'), gzip: offering('gzip') };
