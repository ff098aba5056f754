import { promisify } from 'node:util';
import { brotliCompress, constants } from 'node:zlib';
import { contentHash } from '../../core/ids/hashes.ts';

/** A JSON file, with its path under the project's CDN URL. */
export interface CdnFile {
  path: string;
  json: string;
}

export interface CompressedFile {
  hash: string;
  brotli: Buffer;
}

export const BUNDLES = 'bundles/';

export const cdnPath = {
  index: 'index.json',
  bundle: (hash: string): string => `${BUNDLES}${hash}.json`,
  manifest: (build: string, locale: string): string => `builds/${build}/${locale}.json`,
  compiled: (locale: string, namespace: string): string => `compiled/${locale}/${namespace}.json`,
  messages: (locale: string, namespace: string): string => `messages/${locale}/${namespace}.json`,
};

/** A path as part of a URL. A namespace's slashes stay slashes. */
export function encodePath(path: string): string {
  return path.replace(/[^/]+/g, encodeURIComponent);
}

/** A bundle never changes. Browsers revalidate all else, and a shared cache keeps it briefly. */
export function cacheControlOf(path: string): string {
  return path.startsWith(BUNDLES)
    ? 'public, max-age=31536000, immutable'
    : 'public, max-age=0, s-maxage=30, stale-if-error=86400';
}

/** Above this quality, brotli takes many times as long for a few percent. */
const QUALITY = 5;

export function compress(text: string, quality: number = QUALITY): Promise<Buffer> {
  const bytes = Buffer.from(text);
  return promisify(brotliCompress)(bytes, {
    // Room for the whole result saves a turn of the event loop for every 16 kB.
    chunkSize: Math.max(constants.Z_DEFAULT_CHUNK, bytes.length >> 1),
    params: {
      [constants.BROTLI_PARAM_QUALITY]: quality,
      [constants.BROTLI_PARAM_SIZE_HINT]: bytes.length,
      // A window no larger than the text spares every small file megabytes of set-up.
      [constants.BROTLI_PARAM_LGWIN]: Math.min(22, Math.max(10, 32 - Math.clz32(bytes.length))),
    },
  });
}

export async function compressFile(json: string): Promise<CompressedFile> {
  return { hash: contentHash(json), brotli: await compress(json) };
}
