import { requirePermission } from '../../access/index.ts';
import {
  numericCursor,
  pageOf,
  PageQuery,
  Problem,
  toPage,
  type App,
} from '../../platform/index.ts';
import { listVersions } from '../history.ts';
import { localeCode } from '../locales.ts';
import { preconditionOf, versionTag } from '../preconditions.ts';
import { LocaleSpelling } from '../schemas/fields.ts';
import { KeyParams } from '../schemas/key.ts';
import {
  BrokenMessage,
  CheckedTranslation,
  PreconditionHeaders,
  TranslationInput,
  TranslationVersion,
} from '../schemas/translation.ts';
import { getTranslation, saveTranslation } from '../translations.ts';

const tags = ['Translations'];
const path = '/projects/:slug/keys/:id/translations/:locale';
const TranslationParams = KeyParams.extend({ locale: LocaleSpelling });

export function translationRoutes(app: App): void {
  app.get(
    path,
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Get a translation with its problems',
        description: 'The `ETag` header names its version. An untranslated one has one too.',
        operationId: 'getTranslation',
        tags,
        params: TranslationParams,
        response: { 200: CheckedTranslation, 404: Problem },
      },
    },
    async ({ project, params }, reply) => {
      const translation = await getTranslation(app.db, { ...params, project });
      return reply.header('etag', versionTag(translation)).send(translation);
    },
  );

  app.put(
    path,
    {
      config: { permission: 'translate' },
      schema: {
        summary: 'Save a translation',
        description: 'Warnings come back in `problems`. `reviewed` needs the right to review.',
        operationId: 'saveTranslation',
        tags,
        params: TranslationParams,
        headers: PreconditionHeaders,
        body: TranslationInput,
        response: { 200: CheckedTranslation, 404: Problem, 412: Problem, 422: BrokenMessage },
      },
    },
    async (request, reply) => {
      if (request.body.state === 'reviewed') {
        requirePermission(request, 'review', localeCode(request.params.locale));
      }
      const saved = await saveTranslation(app.db, {
        ...request.params,
        ...request.body,
        project: request.project,
        author: request.actor.name,
        precondition: preconditionOf(request.headers),
      });
      return reply.header('etag', versionTag(saved)).send(saved);
    },
  );

  app.delete(
    path,
    {
      config: { permission: 'translate' },
      schema: {
        summary: 'Clear a translation',
        description: 'The next publish withdraws it. Its history stays.',
        operationId: 'clearTranslation',
        tags,
        params: TranslationParams,
        headers: PreconditionHeaders,
        response: { 200: CheckedTranslation, 404: Problem, 412: Problem },
      },
    },
    async (request, reply) => {
      const cleared = await saveTranslation(app.db, {
        ...request.params,
        text: null,
        project: request.project,
        author: request.actor.name,
        precondition: preconditionOf(request.headers),
      });
      return reply.header('etag', versionTag(cleared)).send(cleared);
    },
  );

  app.get(
    `${path}/history`,
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List a translation’s versions, newest first',
        operationId: 'listTranslationVersions',
        tags,
        params: TranslationParams,
        querystring: PageQuery,
        response: { 200: pageOf(TranslationVersion), 404: Problem },
      },
    },
    async ({ project, params, query: { cursor, limit } }) => {
      const range = { before: numericCursor(cursor), take: limit + 1 };
      const versions = await listVersions(app.db, { ...params, project }, range);
      return toPage(versions, limit, ({ version }) => String(version));
    },
  );
}
