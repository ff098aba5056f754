import { z } from 'zod';
import { FileSummary, FormatName, maxListedProblems } from '../schemas.ts';

const Name = z.string().min(1);
const Names = z.union([Name, z.array(Name)]).optional();

export const ExportQuery = z.object({
  locale: Names.describe(
    'May be repeated. All locales when absent. `qps-Latn` and `qps-Arab` are the pseudo-locales.',
  ),
  namespace: Names.describe('May be repeated. All namespaces when absent.'),
  format: FormatName.optional().describe('That of the last import when absent, else `json`.'),
  structure: z.enum(['flat', 'nested']).optional().describe('As in the last import when absent.'),
  untranslated: z
    .enum(['omit', 'empty', 'fallback', 'only'])
    .optional()
    .describe('When absent they are left out, except for the blanks of the imported file.'),
});

export const Loss = z
  .object({
    file: z.string(),
    locale: z.string(),
    key: z.string().optional(),
    code: z.string(),
    message: z.string(),
  })
  .meta({ id: 'Loss' });

export const ExportPreview = z
  .object({
    name: z.string().describe('The name of the download.'),
    files: z.array(FileSummary),
    losses: z.array(Loss).describe(`What the format cannot express; at most ${maxListedProblems}.`),
    omittedLosses: z.int(),
  })
  .meta({ id: 'ExportPreview' });

export const FormatInfo = z
  .object({
    name: FormatName,
    extensions: z.array(z.string()),
    holds: z.enum(['one-locale', 'source-and-target', 'many-locales']),
  })
  .meta({ id: 'FormatInfo' });

export type ExportQuery = z.infer<typeof ExportQuery>;
export type Loss = z.infer<typeof Loss>;
export type ExportPreview = z.infer<typeof ExportPreview>;
