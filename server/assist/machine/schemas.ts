import { z } from 'zod';
import { PROVIDER_KINDS } from './providers/table.ts';

const Kind = z.enum(PROVIDER_KINDS);

export const ProviderInput = z.object({
  kind: Kind,
  url: z
    .url({ protocol: /^https?$/, error: 'Give an http or https address' })
    .max(2000)
    .refine(
      (url) => !/^[^/]*\/\/[^/?#]*@/.test(url),
      'Give the API key in its own field, not in the URL',
    )
    .describe('The base URL of the API. Only an admin may give a private address.'),
  apiKey: z
    .string()
    .trim()
    .max(2000)
    .regex(/^[\x21-\x7e]*$/, 'An API key is ASCII without spaces')
    .optional()
    .describe(
      'When absent, the stored key stays as long as `kind` and `url` do. Empty removes it.',
    ),
  model: z.string().trim().max(200).default('').describe('For `openai`.'),
  instructions: z.string().max(4000).default('').describe('For `openai`: tone, audience, terms.'),
  timeoutSeconds: z.int().min(1).max(300).default(60).describe('For each request.'),
});
export type ProviderInput = z.infer<typeof ProviderInput>;

export const ProviderView = z
  .object({
    kind: Kind,
    problem: z.string().nullable().describe('Why it cannot be used.'),
    settings: z
      .object({
        url: z.string(),
        hasKey: z.boolean().describe('The key itself is never returned.'),
        model: z.string(),
        instructions: z.string(),
        timeoutSeconds: z.int(),
      })
      .optional()
      .describe('For those who may manage the project.'),
  })
  .meta({ id: 'MachineProvider' });
export type ProviderView = z.infer<typeof ProviderView>;

export const ProviderChoice = z.object({ provider: ProviderView.nullable() });

export const DraftQuery = z.object({
  dryRun: z.stringbool().default(false).describe('Gives the text and saves nothing.'),
});

export const MachineDraft = z
  .object({
    text: z.string(),
    saved: z.boolean().describe('False where a person’s text is there, and in a dry run.'),
  })
  .meta({ id: 'MachineDraft' });
export type MachineDraft = z.infer<typeof MachineDraft>;

export const Drop = z.object({ id: z.string(), name: z.string(), reason: z.string() });
export type Drop = z.infer<typeof Drop>;

export const JobView = z
  .object({
    locale: z.string(),
    status: z.enum(['running', 'cancelled', 'stopped', 'done']),
    total: z.int().describe('Keys, as are the other counts.'),
    drafted: z.int(),
    dropped: z.int().describe('Their translation was refused or unusable.'),
    skipped: z.int().describe('Somebody changed them while the provider worked.'),
    drops: z.array(Drop).describe('The first of the dropped keys.'),
    problem: z.string().nullable().describe('Why it waits or has stopped.'),
    author: z.string(),
    startedAt: z.date(),
  })
  .meta({ id: 'MachineJob' });
export type JobView = z.infer<typeof JobView>;
