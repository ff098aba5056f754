import { z } from 'zod';
import { checks } from '../../../core/message/index.ts';
import { KeyParams, LocaleSpelling, NoContent } from '../../catalog/index.ts';
import { Problem, type App } from '../../platform/index.ts';
import { TermView } from '../glossary/schemas.ts';
import { dismissWarning, getWarningContext, restoreWarnings } from './dismissals.ts';

const tags = ['Translations'];
const path = '/projects/:slug/keys/:id/translations/:locale';
const params = KeyParams.extend({ locale: LocaleSpelling });

const warningCodes = checks
  .filter(({ severity }) => severity === 'warning')
  .map(({ code }) => code);

const DismissalInput = z.object({
  code: z.string().refine((code) => warningCodes.includes(code), 'No warning has this code'),
  message: z
    .string()
    .max(6000)
    .optional()
    .describe('The warning’s `message`. Without it, every warning with the code is dismissed.'),
});

const WarningContext = z.object({
  terms: z.array(TermView).describe('The glossary’s terms in the source text.'),
  twins: z
    .array(z.object({ name: z.string(), text: z.string() }))
    .describe('How keys with the same source text are translated, if the project checks that.'),
  dismissed: z.array(z.object({ code: z.string(), message: z.string().nullable() })),
});

export function warningRoutes(app: App): void {
  app.get(
    `${path}/context`,
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Get the terms, twins and dismissals that a translation is checked against',
        operationId: 'getWarningContext',
        tags,
        params,
        response: { 200: WarningContext, 404: Problem },
      },
    },
    (request) => getWarningContext(app.db, request.project, request.params),
  );

  app.post(
    `${path}/dismissals`,
    {
      config: { permission: 'translate' },
      schema: {
        summary: 'Dismiss a warning',
        description: 'It stays dismissed in this translation until the source text changes.',
        operationId: 'dismissWarning',
        tags,
        params,
        body: DismissalInput,
        response: { 204: NoContent, 404: Problem },
      },
    },
    async (request, reply) => {
      const { code, message = null } = request.body;
      await dismissWarning(app.db, request.project, request.params, { code, message });
      return reply.code(204).send(null);
    },
  );

  app.delete(
    `${path}/dismissals`,
    {
      config: { permission: 'translate' },
      schema: {
        summary: 'Restore a translation’s dismissed warnings',
        operationId: 'restoreWarnings',
        tags,
        params,
        response: { 204: NoContent, 404: Problem },
      },
    },
    async (request, reply) => {
      await restoreWarnings(app.db, request.project, request.params);
      return reply.code(204).send(null);
    },
  );
}
