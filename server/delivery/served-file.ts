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
  // Weak, since one tag stands for the content in all its encodings.
  reply.headers({
    ...CORS_HEADERS,
    etag: `W/"${file.hash}"`,
    vary: 'Accept-Encoding',
    'cache-control': cacheControl,
  });
  if (request.headers['if-none-match']?.includes(`"${file.hash}"`)) return reply.code(304).send();

  const encoding = chooseEncoding(request.headers['accept-encoding']);
  if (encoding !== 'identity') reply.header('content-encoding', encoding);
  return reply.type('application/json; charset=utf-8').send(file.bodies[encoding]);
}

function chooseEncoding(acceptEncoding: string = ''): Encoding {
  const accepted = acceptEncoding
    .toLowerCase()
    .split(',')
    .map((offer) => offer.split(';').map((part) => part.trim()))
    .filter(([, weight]) => !/^q=0(\.0*)?$/.test(weight ?? ''))
    .map(([name]) => name);
  if (accepted.includes('br')) return 'br';
  return accepted.includes('gzip') ? 'gzip' : 'identity';
}
