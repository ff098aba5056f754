import { requirePermission } from '../../access/index.ts';
import { Problem, type App } from '../../platform/index.ts';
import { changeKeys } from '../bulk/change-keys.ts';
import { saveTranslations } from '../bulk/save-translations.ts';
import { localeCode } from '../locales.ts';
import { BulkResult, KeyAction, TranslationEdits } from '../schemas/bulk.ts';
import { LocaleSpelling, ProjectParams } from '../schemas/fields.ts';

export function bulkRoutes(app: App): void {
  app.patch(
    '/projects/:slug/keys',
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Tag, move, delete or restore keys',
        description: 'A key whose name is taken where it would go is skipped.',
        operationId: 'changeKeys',
        tags: ['Keys'],
        params: ProjectParams,
        body: KeyAction,
        response: { 200: BulkResult, 422: Problem },
      },
    },
    ({ project, body }) => changeKeys(app.db, project, body),
  );

  app.patch(
    '/projects/:slug/translations/:locale',
    {
      config: { permission: 'translate' },
      schema: {
        summary: 'Change or review many translations',
        description: 'One that is missing, has changed meanwhile or would be broken is skipped.',
        operationId: 'saveTranslations',
        tags: ['Translations'],
        params: ProjectParams.extend({ locale: LocaleSpelling }),
        body: TranslationEdits,
        response: { 200: BulkResult, 404: Problem },
      },
    },
    (request) => {
      const { project, actor, params, body } = request;
      if (body.items.some(({ state }) => state === 'reviewed')) {
        requirePermission(request, 'review', localeCode(params.locale));
      }
      return saveTranslations(app.db, {
        ...body,
        project,
        locale: params.locale,
        author: actor.name,
      });
    },
  );
}
