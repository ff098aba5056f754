import { z } from 'zod';
import { FileProblem } from '../../exchange/index.ts';

export const Suggestion = z
  .object({
    text: z.string().describe('With the argument names of the key at hand, and free of errors.'),
    score: z.number().describe('From 0 to 1. At 1, the source texts differ at most in names.'),
    source: z.string().describe('The source text that it translates.'),
    differences: z
      .array(z.object({ kind: z.enum(['same', 'removed', 'added']), text: z.string() }))
      .describe('The wording of that source text, and what the key’s own removes and adds.'),
    project: z.string().describe('The slug of the project that it comes from.'),
    keyName: z.string().nullable().describe('Null for a text from a TMX file.'),
  })
  .meta({ id: 'Suggestion' });
export type Suggestion = z.infer<typeof Suggestion>;

export const FillResult = z.object({
  filled: z.int().describe('Keys that got a draft.'),
  untranslated: z.int().describe('Keys that still have no text.'),
});
export type FillResult = z.infer<typeof FillResult>;

export const MemoryImport = z.object({
  added: z.int().describe('Translations that are new to the memory.'),
  known: z.int().describe('Translations that an import had already brought.'),
  skipped: z.int().describe('Units that lack the source text or a translation.'),
  problems: z.array(FileProblem).describe('The first 100.'),
});
export type MemoryImport = z.infer<typeof MemoryImport>;

export const MemorySize = z.object({
  imported: z.array(z.object({ locale: z.string(), texts: z.int() })),
});
export type MemorySize = z.infer<typeof MemorySize>;
