import { z } from 'zod';
import { limits } from '../../core/limits.ts';
import { NumberParam, PageQuery } from '../platform/index.ts';
import { HOLD_REASONS, LISTED_PER_LOCALE } from './publish/preview.ts';

export const ProjectParams = z.object({ slug: z.string() });
export const ReleaseParams = ProjectParams.extend({ number: NumberParam });
export const ReleaseOrLatestParams = ProjectParams.extend({
  number: z.union([z.literal('latest'), NumberParam], 'Give a release number or "latest".'),
});

export const LocalesQuery = z.object({
  locales: z
    .string()
    .optional()
    .describe('Locale codes, separated by commas. Default: all.')
    .transform((codes) => (codes ? codes.split(',').map((code) => code.trim()) : undefined)),
});

export const ChangesQuery = PageQuery.extend({
  since: NumberParam.optional().describe('The release to compare with. Default: the one before.'),
  locale: z.string().optional(),
});

export const PublishInput = z.strictObject({
  locales: z.array(z.string()).min(1).max(limits.locales).optional().describe('Default: all.'),
});

export const Release = z
  .object({
    number: z.int(),
    author: z.string(),
    createdAt: z.date(),
    rollbackTo: z.int().nullable().describe('The release whose content this one brought back.'),
    changes: z.record(z.string(), z.int()).describe('How many messages changed, by locale.'),
  })
  .meta({ id: 'Release' });

const KeyFields = { id: z.string(), name: z.string(), namespace: z.string() };

export const MessageChange = z
  .object({
    ...KeyFields,
    locale: z.string(),
    before: z.string().nullable(),
    after: z.string().nullable(),
    fallback: z.string().nullable().describe('The locale that the new text falls back to.'),
  })
  .meta({ id: 'MessageChange' });

const HeldBackText = z
  .object({ ...KeyFields, text: z.string().nullable(), reason: z.enum(HOLD_REASONS) })
  .meta({ id: 'HeldBackText' });

export const PublishPreview = z
  .object({
    locales: z.array(
      z.object({
        code: z.string(),
        withheld: z.boolean().describe('Not published until it has its minimum completeness.'),
        changed: z.int(),
        changes: z.array(MessageChange).describe(`The first ${LISTED_PER_LOCALE}.`),
        heldBack: z.int().describe('How many saved texts do not ship.'),
        heldBackTexts: z.array(HeldBackText).describe(`The first ${LISTED_PER_LOCALE}.`),
      }),
    ),
    removedLocales: z.array(z.string()),
  })
  .meta({ id: 'PublishPreview' });

export const Snapshot = z
  .object({
    format: z.literal(1),
    release: z.int(),
    cdnUrl: z.string(),
    sourceLocale: z.string(),
    markup: z.enum(['tags', 'text']),
    extensions: z.boolean(),
    locales: z.array(z.string()),
    betaLocales: z.array(z.string()),
    keys: z.array(z.object({ ...KeyFields, source: z.string().optional() })),
    messages: z
      .record(z.string(), z.record(z.string(), z.unknown()))
      .describe('Compiled messages by locale and compact ID, with fallbacks filled in.'),
  })
  .meta({ id: 'Snapshot' });
