import { z } from 'zod';
import { formatNames } from '../../core/formats/index.ts';

export const maxListedProblems = 1000;

export const Flag = z.stringbool().optional();
export const FormatName = z.enum(formatNames);

export const FileContent = z.instanceof(Buffer).meta({ type: 'string', format: 'binary' });

export const ProjectParams = z.object({ slug: z.string() });

export const FileOptionFields = {
  locale: z.string().min(1).optional().describe('Detected from path and content when absent.'),
  namespace: z.string().min(1).optional().describe('Detected from the path when absent.'),
  format: FormatName.optional().describe('Detected from path and content when absent.'),
};

export const FileOptionList = z.array(z.strictObject({ path: z.string(), ...FileOptionFields }));

export const BaseIds = z.array(z.string().max(64)).describe('The IDs in the lock file.');

export const SyncOptions = z.strictObject({
  bases: BaseIds,
  prefer: z.enum(['files', 'service']).optional(),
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

export const FileSummary = z
  .object({
    path: z.string(),
    format: z.string(),
    locales: z.array(z.string()),
    namespaces: z.array(z.string()),
    entries: z.int(),
  })
  .meta({ id: 'FileSummary' });

export type SyncOptions = z.infer<typeof SyncOptions>;
export type FileSummary = z.infer<typeof FileSummary>;
