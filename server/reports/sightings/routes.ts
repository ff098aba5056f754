import rateLimit from '@fastify/rate-limit';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { limits } from '../../../core/limits.ts';
import { namespaceFault } from '../../catalog/index.ts';
import { CORS_HEADERS } from '../../delivery/index.ts';
import { ApiError, type App } from '../../platform/index.ts';
import { forgetOldSightings, recordSightings, type Sighting } from './record.ts';

/** i18next sends a request for each key. */
export const REQUESTS_PER_MINUTE = 300;
const KEYS_PER_REQUEST = 100;
const BODY_BYTES = 64 * 1024;

const Name = z.string().min(1).max(limits.keyNameBytes);
const Namespace = z.string().refine((name) => !namespaceFault(name), 'Not a valid namespace');
const Locale = z.string().max(100);
const KeyParams = z.object({ key: z.string() });

const Sightings = z.object({
  keys: z
    .array(
      z.object({
        namespace: Namespace.default('default'),
        name: Name,
        locale: Locale,
        page: z.string().optional(),
      }),
    )
    .max(KEYS_PER_REQUEST),
});

/** i18next posts `{name: defaultText}`. A record schema would drop the name `__proto__`. */
const I18nextNames = z.preprocess(
  (body) => (typeof body === 'object' && body && !Array.isArray(body) ? Object.keys(body) : null),
  z.array(Name, 'Send an object with the missing keys as its names').max(KEYS_PER_REQUEST),
);

/** A beacon's JSON comes as plain text, which spares it a preflight. */
async function parseBody(request: FastifyRequest, text: string): Promise<unknown> {
  if (request.headers['content-type']?.startsWith('application/x-www-form-urlencoded')) {
    return Object.fromEntries(new URLSearchParams(text));
  }
  try {
    return JSON.parse(text);
  } catch {
    throw new ApiError(400, 'invalid-json', 'The body is neither JSON nor a form.');
  }
}

/** Needs no secret: the CDN key in its URL is in every copy of the app. */
export async function sightingRoutes(app: App): Promise<void> {
  app.jobs.hourly(() => forgetOldSightings(app.db));
  app.addHook('onRequest', async (_request, reply) => void reply.headers(CORS_HEADERS));
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'string' }, parseBody);
  await app.register(rateLimit, {
    max: REQUESTS_PER_MINUTE,
    timeWindow: '1 minute',
    errorResponseBuilder: (_request, { after }) =>
      new ApiError(429, 'too-many-requests', `Too many reports. Try again in ${after}.`),
  });

  async function record(cdnKey: string, sightings: Sighting[]): Promise<void> {
    const project = await app.db.project.findUnique({ where: { cdnKey } });
    if (!project) throw new ApiError(404, 'not-found', 'No project has this URL.');
    await recordSightings(app.db, project, sightings);
  }

  const options = { config: { permission: 'public' }, bodyLimit: BODY_BYTES } as const;

  app.post(
    '/cdn/:key/missing',
    { ...options, schema: { hide: true, params: KeyParams, body: Sightings } },
    async ({ params, body }, reply) => {
      await record(params.key, body.keys);
      return reply.code(204).send();
    },
  );

  const I18nextParams = KeyParams.extend({ language: Locale, '*': Namespace });
  app.post(
    '/cdn/:key/missing/:language/*',
    { ...options, schema: { hide: true, params: I18nextParams, body: I18nextNames } },
    async ({ params, body, headers }, reply) => {
      const place = { namespace: params['*'], locale: params.language, page: headers.referer };
      await record(
        params.key,
        body.map((name) => ({ ...place, name })),
      );
      return reply.code(204).send();
    },
  );
}
