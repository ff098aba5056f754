import { z } from 'zod';
import { limits } from '../../../core/limits.ts';
import { LocaleSpelling, State } from './fields.ts';

const Settings = z.object({
  name: z.string().trim().min(1).max(200),
  markup: z.enum(['tags', 'text']).describe('With `text`, a `<` is plain text.'),
  extensions: z.boolean().describe('Allows formatter pipes, lists and tag attributes.'),
  formatters: z
    .array(z.string().min(1).max(100))
    .max(200)
    .describe('Formatters that the app registers, beside the built-in ones.'),
  checks: z
    .record(z.string().max(100), z.boolean())
    .describe('Warnings that are switched on or off, by code.'),
  lowestState: State.describe('The lowest state that ships in a target locale.'),
  publishOnSave: z.boolean(),
});

export const ProjectInput = Settings.partial().extend({
  slug: z
    .string()
    .max(100)
    .regex(
      /^[a-zA-Z0-9][\w.-]*$/,
      'Use letters, digits, “-”, “_” and “.”, starting with a letter or digit',
    ),
  name: Settings.shape.name,
  sourceLocale: LocaleSpelling,
  fallbacks: z
    .record(LocaleSpelling, z.array(LocaleSpelling).max(limits.locales))
    .optional()
    .describe('Locales to try before the source, by locale. All that it names are created.'),
});
export type ProjectInput = z.infer<typeof ProjectInput>;

export const ProjectChange = Settings.partial().strict();
export type ProjectChange = z.infer<typeof ProjectChange>;

export const ProjectView = z
  .object({
    slug: z.string(),
    sourceLocale: z.string(),
    ...Settings.shape,
    fallbacks: z.record(z.string(), z.array(z.string())).describe('Those that were set by hand.'),
    cdnUrl: z.string().describe('Unguessable, and readable without a login.'),
    createdAt: z.iso.datetime(),
  })
  .meta({ id: 'Project' });
export type ProjectView = z.infer<typeof ProjectView>;
