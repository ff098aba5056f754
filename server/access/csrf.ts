import type { FastifyRequest } from 'fastify';
import { ApiError } from '../platform/index.ts';

export function isReading(request: FastifyRequest): boolean {
  return ['GET', 'HEAD', 'OPTIONS'].includes(request.method);
}

function isSameOrigin(request: FastifyRequest): boolean {
  const { origin, 'sec-fetch-site': site } = request.headers;
  if (site) return site === 'same-origin' || site === 'none';
  // Browsers send at least one of the two. Without either, no foreign page is behind the request.
  if (!origin) return true;
  const isPublicOrigin = origin === new URL(request.server.config.publicUrl).origin;
  return isPublicOrigin || (URL.canParse(origin) && new URL(origin).host === request.host);
}

/** Keeps other sites from changing anything with a visitor's cookie. */
export function refuseCrossOrigin(request: FastifyRequest): void {
  if (isReading(request) || isSameOrigin(request)) return;
  const detail =
    'This request comes from another site, and so needs a token. ' +
    'If it comes from the dashboard behind a proxy, set LOCALOOM_PUBLIC_URL.';
  throw new ApiError(403, 'cross-origin', detail);
}
