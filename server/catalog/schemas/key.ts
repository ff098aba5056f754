import { z } from 'zod';
import { PageQuery } from '../../platform/index.ts';
import { STATE_FILTERS } from '../states.ts';
import { KeyName, LocaleSpelling, MessageText, ProjectParams } from './fields.ts';
import { NamespaceName } from './namespace.ts';
import { TranslationView } from './translation.ts';

const ArgumentKind = z.enum(['text', 'number', 'date', 'select', 'tag', 'list', 'any']);

export const MOST_TAGS = 100;

export const Tag = z.string().min(1).max(100);

const Details = z.object({
  description: z.string().max(20_000),
  maxLength: z.int32().positive().nullable(),
  tags: z.array(Tag).max(MOST_TAGS),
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
  locales: z
    .string()
    .optional()
    .describe('Locale codes, separated by commas. Adds `translations` in these.'),
  ids: z.string().optional().describe('Compact IDs, separated by commas.'),
  namespace: z.string().optional(),
  name: z.string().optional().describe('The exact name.'),
  tag: z.string().optional(),
  q: z
    .string()
    .max(1000)
    .optional()
    .describe(
      'Text to find in names, descriptions, the source and `locale` or `locales` (default: every locale). Case and accents are ignored.',
    ),
  state: z
    .enum(STATE_FILTERS)
    .optional()
    .describe('In `locale` or one of `locales`, or else in any locale.'),
  problem: z
    .string()
    .max(100)
    .optional()
    .describe('`any`, `error`, `warning` or a check’s code. In `locale`, or else in the source.'),
  chunk: z.string().optional().describe('The name of a chunk of the newest live build.'),
  deleted: z.enum(['true', 'false']).optional().describe('`true` lists deleted keys instead.'),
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
    translations: z.array(TranslationView).optional(),
  })
  .meta({ id: 'Key' });
export type KeyView = z.infer<typeof KeyView>;

export const KeyFilterChoices = z
  .object({
    locales: z.array(z.string()),
    tags: z.array(z.string()),
    chunks: z.array(z.string()).describe('Of the newest live build.'),
  })
  .meta({ id: 'KeyFilterChoices' });
export type KeyFilterChoices = z.infer<typeof KeyFilterChoices>;
