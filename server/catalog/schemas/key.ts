import { z } from 'zod';
import { PageQuery } from '../../platform/index.ts';
import { STATE_FILTERS } from '../states.ts';
import { KeyName, LocaleSpelling, MessageText, ProjectParams } from './fields.ts';
import { NamespaceName } from './namespace.ts';
import { TranslationView } from './translation.ts';

const ArgumentKind = z.enum(['text', 'number', 'date', 'select', 'tag', 'list', 'any']);

const Details = z.object({
  description: z.string().max(20_000),
  maxLength: z.int32().positive().nullable(),
  tags: z.array(z.string().min(1).max(100)).max(100),
  declaredArguments: z
    .record(z.string().min(1).max(200), ArgumentKind)
    .describe(
      'Arguments and tags that the app supplies although the source text does not use them.',
    ),
});

export const KeyParams = ProjectParams.extend({ id: z.string().describe('The compact ID.') });

export const KeyInput = Details.partial().extend({
  name: KeyName,
  namespace: NamespaceName.default('default'),
  source: MessageText.optional(),
});
export type KeyInput = z.infer<typeof KeyInput>;

export const KeyChange = Details.extend({ name: KeyName, namespace: NamespaceName })
  .partial()
  .strict();
export type KeyChange = z.infer<typeof KeyChange>;

export const KeyQuery = z.object({
  locale: LocaleSpelling.optional().describe('Adds the translation in this locale.'),
});

const KeyFilter = KeyQuery.extend({
  namespace: z.string().optional(),
  name: z.string().optional().describe('The exact name.'),
  tag: z.string().optional(),
  q: z
    .string()
    .max(1000)
    .optional()
    .describe(
      'Text to find, in any case, in names, descriptions, the source and `locale` (default: every locale).',
    ),
  state: z.enum(STATE_FILTERS).optional().describe('In `locale`, or else in any locale.'),
});
export type KeyFilter = z.infer<typeof KeyFilter>;

export const KeyListQuery = KeyFilter.extend(PageQuery.shape);

export const KeyView = z
  .object({
    id: z.string().describe('The compact ID. It survives a rename and is never reused.'),
    name: z.string(),
    namespace: z.string(),
    // Without the limits of a request, which do not bind what an import brought.
    description: z.string(),
    maxLength: z.int().nullable(),
    tags: z.array(z.string()),
    declaredArguments: z.record(z.string(), ArgumentKind),
    passedArguments: z.array(z.string()).describe('Values that the newest build passes.'),
    createdAt: z.iso.datetime(),
    source: z.string().nullable(),
    translation: TranslationView.optional(),
  })
  .meta({ id: 'Key' });
export type KeyView = z.infer<typeof KeyView>;
