import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyRequest } from 'fastify';
import { ApiError } from '../errors.ts';
import { dashboardFolder } from '../paths.ts';
import type { App } from './server.ts';

const SERVER_PATHS = /^\/(api|cdn|docs|health)(\/|$)/;
/** Vite names the files in here by their content. */
const HASHED_FILES = '/assets/';
/** An app's page reuses this window, and must see whether it is still open. It cannot read it. */
const OPENED_BY_APPS = /^\/projects\/[^/]+\/in-place$/;

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** A screen's path may end like a file name, but then a browser asks for HTML. */
function isScreen(path: string, request: FastifyRequest): boolean {
  if (path.startsWith(HASHED_FILES)) return false;
  return !posix.extname(path) || Boolean(request.headers.accept?.includes('text/html'));
}

/** Serves the built dashboard, and its page for every path that its router may know. */
export async function serveDashboard(
  app: App,
  { folder = dashboardFolder }: { folder?: string },
): Promise<void> {
  await app.register(fastifyStatic, {
    root: folder,
    serve: false,
    cacheControl: false,
    preCompressed: true,
    suppressWarning: true,
  });

  app.get<{ Params: { '*': string } }>(
    '/*',
    { config: { permission: 'public' }, schema: { hide: true } },
    (request, reply) => {
      const path = posix.normalize(`/${request.params['*']}`);
      if (SERVER_PATHS.test(path)) return reply.callNotFound();
      reply.header('vary', 'accept-encoding');

      if (isFile(join(folder, path))) {
        const isHashed = path.startsWith(HASHED_FILES);
        reply.header(
          'cache-control',
          isHashed ? 'public, max-age=31536000, immutable' : 'no-cache',
        );
        return reply.sendFile(path);
      }
      if (!isScreen(path, request)) return reply.callNotFound();
      if (!isFile(join(folder, 'index.html'))) {
        throw new ApiError(404, 'not-built', 'The dashboard is not built. Run `npm run build`.');
      }
      if (OPENED_BY_APPS.test(path)) reply.header('cross-origin-opener-policy', 'unsafe-none');
      return reply.header('cache-control', 'no-cache').sendFile('index.html');
    },
  );
}
