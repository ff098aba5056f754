import { z } from 'zod';
import { limits } from '../../../core/limits.ts';
import { PageQuery } from '../../platform/index.ts';

function withinBytes(bytes: number, what: string): z.ZodString {
  const error = `${what} is over the limit of ${bytes / 1024} kB`;
  return z.string().refine((text) => Buffer.byteLength(text) <= bytes, { error });
}

export const KeyName = withinBytes(limits.keyNameBytes, 'The key name')
  .min(1, 'The key name is empty')
  .describe('Opaque, case-sensitive text.');

export const MessageText = withinBytes(limits.messageBytes, 'The message').describe(
  'ICU MessageFormat. The empty string is a text that is empty on purpose.',
);

export const LocaleSpelling = z
  .string()
  .max(100)
  .describe('A locale code in any spelling, such as pt-BR, pt_BR or sr@latin.');

export const State = z.enum(['draft', 'translated', 'reviewed']);

export const ProjectParams = z.object({ slug: z.string() });

/** For short lists that a client wants whole. */
export const WholeListQuery = PageQuery.extend({
  limit: PageQuery.shape.limit.unwrap().default(1000),
});

export const NoContent = z.null().describe('Done.');
