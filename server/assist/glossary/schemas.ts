import { z } from 'zod';
import { glossaryLimits } from '../../../core/glossary/index.ts';
import { LocaleSpelling } from '../../catalog/index.ts';
import { FileProblem } from '../../exchange/index.ts';

export const TermTranslation = z
  .string()
  .trim()
  .normalize()
  .max(glossaryLimits.translation)
  .describe('A `|` separates translations that are equally right. Empty removes it.');

export const TermChange = z
  .object({
    term: z.string().trim().normalize().min(1, 'The term is empty').max(glossaryLimits.term),
    note: z.string().trim().max(glossaryLimits.note),
    doNotTranslate: z.boolean(),
    translations: z
      .record(LocaleSpelling, TermTranslation)
      .describe('By locale. A locale that is not named keeps its translation.'),
  })
  .partial();
export type TermChange = z.infer<typeof TermChange>;

export const TermInput = TermChange.required({ term: true });
export type TermInput = z.infer<typeof TermInput>;

export const TermView = z
  .object({
    id: z.int(),
    term: z.string(),
    note: z.string(),
    doNotTranslate: z.boolean(),
    translations: z.record(z.string(), z.string()),
  })
  .meta({ id: 'Term' });
export type TermView = z.infer<typeof TermView>;

export const GlossaryImport = z.object({
  added: z.int(),
  changed: z.int(),
  unchanged: z.int(),
  problems: z.array(FileProblem).describe('The first 100.'),
});
export type GlossaryImport = z.infer<typeof GlossaryImport>;
