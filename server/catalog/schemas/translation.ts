import { z } from 'zod';
import { Problem } from '../../platform/index.ts';
import { MessageText, State } from './fields.ts';

const Origin = z.enum(['edit', 'import', 'memory', 'machine']);

export const MessageProblem = z
  .object({
    code: z.string(),
    severity: z.enum(['error', 'warning']),
    message: z.string(),
    start: z.int(),
    end: z.int(),
    line: z.int(),
    column: z.int(),
    fix: z
      .object({ label: z.string(), text: z.string().describe('The whole corrected message.') })
      .optional(),
  })
  .meta({ id: 'MessageProblem' });

export const BrokenMessage = Problem.extend({ problems: z.array(MessageProblem).optional() });

export const TranslationInput = z.object({
  text: MessageText,
  state: State.optional().describe('Default: `translated`. Only a draft may have errors.'),
});

export const PreconditionHeaders = z.looseObject({
  'if-match': z.string().optional().describe('The ETag of the version to replace.'),
  'if-none-match': z.string().optional().describe('`*` saves only where there is no text.'),
});

export const TranslationVersion = z
  .object({
    version: z.int(),
    text: z.string().nullable().describe('Null: untranslated or cleared.'),
    state: z.enum(['untranslated', ...State.options]),
    sourceVersion: z.int().describe('The version of the source text that it was saved against.'),
    heldBack: z.boolean().describe('Undone by a rollback: does not ship until it is saved again.'),
    origin: Origin,
    author: z.string(),
    savedAt: z.iso.datetime(),
  })
  .meta({ id: 'TranslationVersion' });
export type TranslationVersion = z.infer<typeof TranslationVersion>;

export const TranslationView = z
  .object({
    locale: z.string(),
    ...TranslationVersion.shape,
    version: z.int().describe('0 before the first save. In quotes, it is the ETag.'),
    outdated: z.boolean(),
    broken: z.boolean(),
    origin: Origin.nullable(),
    author: z.string().nullable(),
    savedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Translation' });
export type TranslationView = z.infer<typeof TranslationView>;

export const CheckedTranslation = z
  .object({ ...TranslationView.shape, problems: z.array(MessageProblem) })
  .meta({ id: 'CheckedTranslation' });
export type CheckedTranslation = z.infer<typeof CheckedTranslation>;
