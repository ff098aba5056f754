import { z } from 'zod';
import { MessageText, State } from './fields.ts';
import { Tag } from './key.ts';
import { NamespaceName } from './namespace.ts';

const MOST_KEYS = 500;

const ids = z.array(z.string()).max(MOST_KEYS).describe('Compact IDs.');

export const KeyAction = z
  .discriminatedUnion('action', [
    z.strictObject({ action: z.enum(['tag', 'untag']), ids, tag: Tag }),
    z.strictObject({ action: z.literal('move'), ids, namespace: NamespaceName }),
    z.strictObject({ action: z.enum(['delete', 'restore']), ids }),
  ])
  .meta({ id: 'KeyAction' });
export type KeyAction = z.infer<typeof KeyAction>;

export const TranslationEdits = z
  .strictObject({
    items: z
      .array(
        z.strictObject({
          id: z.string().describe('The key’s compact ID.'),
          version: z.int().describe('The version to replace.'),
          text: MessageText.optional().describe('Default: the text stays.'),
          state: State,
        }),
      )
      .max(MOST_KEYS),
  })
  .meta({ id: 'TranslationEdits' });
export type TranslationEdits = z.infer<typeof TranslationEdits>;

const Skipped = z.object({
  id: z.string(),
  reason: z.enum([
    'key-not-found',
    'key-exists',
    'too-many-tags',
    'untranslated',
    'stale-version',
    'broken-message',
  ]),
});
export type Skipped = z.infer<typeof Skipped>;

export const BulkResult = z
  .object({
    changed: z.int(),
    skipped: z.array(Skipped).describe('The keys that were left as they are, and why.'),
  })
  .meta({ id: 'BulkResult' });
export type BulkResult = z.infer<typeof BulkResult>;
