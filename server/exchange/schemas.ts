import { z } from 'zod';
import { formatNames } from '../../core/formats/index.ts';

export const maxListedProblems = 1000;

const Flag = z.stringbool().optional();
const FormatName = z.enum(formatNames);

export const ProjectParams = z.object({ slug: z.string() });

const FileOptionFields = {
  locale: z.string().min(1).optional().describe('Detected from path and content when absent.'),
  namespace: z.string().min(1).optional().describe('Detected from the path when absent.'),
  format: FormatName.optional().describe('Detected from path and content when absent.'),
};

export const ImportQuery = z.object({
  ...FileOptionFields,
  dryRun: Flag.describe('Report what would happen, and change nothing.'),
  overwriteReviewed: Flag.describe('Replace reviewed texts instead of listing the conflicts.'),
  keepEmpty: Flag.describe('Take an empty string as empty on purpose, not as untranslated.'),
});

export const FileOptionList = z.array(z.strictObject({ path: z.string(), ...FileOptionFields }));

export const ImportForm = z.object({
  files: z
    .array(z.string().meta({ format: 'binary' }))
    .describe('The files, under any field name. A file name may hold directories.'),
  fileOptions: z
    .string()
    .optional()
    .describe(
      'JSON: `[{path, locale?, namespace?, format?}]`. For the file of that name, it overrides the query.',
    ),
});

export const FileProblem = z
  .object({
    code: z.string(),
    severity: z.enum(['error', 'warning']),
    message: z.string(),
    file: z.string().optional(),
    line: z.int().optional(),
    column: z.int().optional(),
    key: z.string().optional().describe('The name of the key.'),
    locale: z.string().optional(),
    namespace: z.string().optional(),
  })
  .meta({ id: 'FileProblem' });

export const ImportCounts = z.object({
  added: z.int().describe('Texts where there was none.'),
  changed: z.int().describe('Texts that replaced another.'),
  unchanged: z.int(),
  untranslated: z.int().describe('Entries without a text. They clear nothing.'),
  conflicts: z.int().describe('Texts left out because a reviewed text differs.'),
  broken: z.int().describe('Texts of the files that have an error. They are kept and never ship.'),
});

export const ImportResult = z
  .object({
    id: z.int().nullable().describe('Null for a dry run, and when nothing changed.'),
    dryRun: z.boolean(),
    created: z.object({
      locales: z.array(z.string()),
      namespaces: z.array(z.string()),
      keys: z.int(),
    }),
    counts: ImportCounts,
    files: z.array(
      z.object({
        path: z.string(),
        format: z.string(),
        locales: z.array(z.string()),
        namespaces: z.array(z.string()),
        entries: z.int(),
      }),
    ),
    problems: z.array(FileProblem).describe(`Errors first; at most ${maxListedProblems}.`),
    omittedProblems: z.int().describe('How many more problems there are.'),
  })
  .meta({ id: 'ImportResult' });

export const ExportQuery = z.object({
  locale: z.string().min(1).optional().describe('The source locale when absent.'),
  namespace: z
    .string()
    .min(1)
    .optional()
    .describe('When absent: the only namespace that has keys, else `default`.'),
  format: FormatName.optional().describe('That of the last import when absent, else `json`.'),
  structure: z.enum(['flat', 'nested']).optional().describe('As in the last import when absent.'),
});

export type ImportCounts = z.infer<typeof ImportCounts>;
export type ImportResult = z.infer<typeof ImportResult>;
export type ExportQuery = z.infer<typeof ExportQuery>;
