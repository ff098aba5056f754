import { z } from 'zod';
import { limits } from '../../../core/limits.ts';
import { LocaleSpelling, ProjectParams } from './fields.ts';

const Settings = z.object({
  fallbacks: z
    .array(LocaleSpelling)
    .max(limits.locales)
    .describe('Locales to try before the source. Empty: derived from the code.'),
  formatAs: LocaleSpelling.nullable().describe('A locale whose number and date formats stand in.'),
  beta: z.boolean(),
  minCompleteness: z
    .number()
    .min(0)
    .max(1)
    .describe('The share of keys below which the locale is not published.'),
});

export const LocaleParams = ProjectParams.extend({ locale: LocaleSpelling });

export const LocaleInput = Settings.partial().extend({ code: LocaleSpelling });
export type LocaleInput = z.infer<typeof LocaleInput>;

export const LocaleChange = Settings.partial().strict();
export type LocaleChange = z.infer<typeof LocaleChange>;

export const Progress = z
  .object({
    total: z.int().describe('All keys of the project.'),
    translated: z.int().describe('Translated or reviewed, and not broken.'),
    reviewed: z.int().describe('Reviewed, and not broken.'),
    untranslated: z.int(),
    draft: z.int(),
    outdated: z.int(),
    broken: z.int(),
  })
  .meta({ id: 'Progress' });
export type Progress = z.infer<typeof Progress>;

export const LocaleView = z
  .object({
    code: z.string().describe('The canonical BCP 47 tag.'),
    source: z.boolean(),
    direction: z.enum(['ltr', 'rtl']),
    ...Settings.shape,
    chain: z.array(z.string()).describe('The fallback chain, from this locale to the source.'),
    progress: Progress,
  })
  .meta({ id: 'Locale' });
export type LocaleView = z.infer<typeof LocaleView>;
