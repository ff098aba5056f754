import { z } from 'zod';
import { ImportSummary } from '../import/schemas.ts';

export const PastImport = z
  .object({
    id: z.int(),
    author: z.string(),
    createdAt: z.iso.datetime(),
    undoneAt: z.iso.datetime().nullable(),
    ...ImportSummary.shape,
  })
  .meta({ id: 'PastImport' });

export const UndoResult = z
  .object({
    id: z.int(),
    dryRun: z.boolean(),
    restored: z.int().describe('Texts that are as they were before, with their state.'),
    kept: z.int().describe('Texts that stay, because they were changed or built on since.'),
    removedKeys: z.int().describe('Keys that the import had created.'),
    restoredKeys: z.int().describe('Keys that the import had pruned.'),
    removedLocales: z.array(z.string()),
  })
  .meta({ id: 'UndoResult' });

export type PastImport = z.infer<typeof PastImport>;
export type UndoResult = z.infer<typeof UndoResult>;
