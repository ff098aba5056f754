import { z } from 'zod';
import { BaseIds, FileSummary } from '../schemas.ts';

export const KnownFilesInput = z.strictObject({
  bases: BaseIds,
  files: z.array(z.strictObject({ path: z.string(), fingerprint: z.string() })),
});

export const KnownFile = z.object({ ...FileSummary.shape, texts: z.int() });

export const SyncTextsInput = z.strictObject({ locale: z.string(), bases: BaseIds });

const SyncText = z.object({
  name: z.string(),
  text: z.string().nullable(),
  state: z.enum(['draft', 'translated', 'reviewed']).optional(),
  earlier: z.array(z.int()).optional().describe('Fingerprints of the texts before, oldest first.'),
  description: z.string().optional(),
  formatData: z.unknown().optional(),
});

export const LayoutPlace = z.object({
  locale: z.string().describe('Empty for a file that holds any number of locales.'),
  namespace: z.string(),
  format: z.string(),
  extension: z.string(),
});

export const SyncTexts = z
  .object({
    layouts: z
      .array(LayoutPlace.extend({ path: z.string() }))
      .describe('The imported files of this locale; in the source locale also those of many.'),
    namespaces: z.array(
      z.object({
        name: z.string(),
        bases: z.array(z.string()).describe('The contents of the known bases, in Base64.'),
        texts: z.array(SyncText).describe('In the source locale: every key, with its details.'),
      }),
    ),
  })
  .meta({ id: 'SyncTexts' });

export const BasesInput = z.strictObject({
  bases: z.array(
    z.strictObject({
      locale: z.string(),
      namespace: z.string(),
      content: z.string().describe('Base64.'),
    }),
  ),
});

export type KnownFilesInput = z.infer<typeof KnownFilesInput>;
export type KnownFile = z.infer<typeof KnownFile>;
export type SyncTextsInput = z.infer<typeof SyncTextsInput>;
export type SyncTexts = z.infer<typeof SyncTexts>;
export type BasesInput = z.infer<typeof BasesInput>;
