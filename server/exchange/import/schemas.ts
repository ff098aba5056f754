import { z } from 'zod';
import { FileOptionFields, FileProblem, FileSummary, Flag, maxListedProblems } from '../schemas.ts';

export const ImportQuery = z.object({
  ...FileOptionFields,
  dryRun: Flag.describe('Report what would happen, and change nothing.'),
  overwriteReviewed: Flag.describe('Replace reviewed texts instead of listing the conflicts.'),
  keepEmpty: Flag.describe('Take an empty string as empty on purpose, not as untranslated.'),
  prune: Flag.describe('Delete the keys that the source locale’s files lack, in their namespaces.'),
});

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
  sync: z
    .string()
    .optional()
    .describe('JSON: `{bases, prefer?}`. Makes the import three-way, as `localoom push` does.'),
});

export const ImportCounts = z.object({
  added: z.int().describe('Texts where there was none.'),
  changed: z.int().describe('Texts that replaced another.'),
  unchanged: z.int(),
  untranslated: z.int().describe('Entries without a text. They clear nothing.'),
  removed: z.int().describe('Keys deleted by `prune`.'),
  behind: z.int().describe('Texts left out because only the service has changed them.'),
  conflicts: z.int().describe('Texts left out because the service’s is reviewed or changed too.'),
  broken: z.int().describe('Texts of the files that have an error. They are kept and never ship.'),
});

export const ImportSummary = z.object({
  created: z.object({
    locales: z.array(z.string()),
    namespaces: z.array(z.string()),
    keys: z.int(),
  }),
  counts: ImportCounts,
  files: z.array(FileSummary),
});

export const ImportChange = z
  .object({
    kind: z.enum(['added', 'changed', 'removed']).describe('`removed` is a whole key.'),
    namespace: z.string(),
    key: z.string(),
    locale: z.string().optional(),
    before: z.string().nullable(),
    after: z.string().nullable(),
    state: z
      .enum(['draft', 'translated', 'reviewed'])
      .optional()
      .describe('Where the file has one.'),
  })
  .meta({ id: 'ImportChange' });

export const ImportResult = z
  .object({
    id: z.int().nullable().describe('Null for a dry run, and when nothing changed.'),
    dryRun: z.boolean(),
    ...ImportSummary.shape,
    changes: z
      .array(ImportChange)
      .describe(`Removals first, additions last; at most ${maxListedProblems}.`),
    omittedChanges: z.int(),
    problems: z.array(FileProblem).describe(`Errors first; at most ${maxListedProblems}.`),
    omittedProblems: z.int().describe('How many more problems there are.'),
    bases: z
      .array(z.object({ locale: z.string(), namespace: z.string(), id: z.string() }))
      .optional()
      .describe('With `sync`: the new lines of the lock file.'),
  })
  .meta({ id: 'ImportResult' });

export type ImportCounts = z.infer<typeof ImportCounts>;
export type ImportSummary = z.infer<typeof ImportSummary>;
export type ImportChange = z.infer<typeof ImportChange>;
export type ImportResult = z.infer<typeof ImportResult>;
