import { z } from 'zod';
import { LocaleSpelling } from './fields.ts';

export const CommentInput = z.strictObject({
  text: z.string().trim().min(1, 'The comment is empty').max(10_000),
  locale: LocaleSpelling.optional().describe('The locale that it is about.'),
});
export type CommentInput = z.infer<typeof CommentInput>;

export const CommentView = z
  .object({
    id: z.int(),
    text: z.string(),
    locale: z.string().nullable(),
    author: z.string(),
    own: z.boolean().describe('Whether the caller wrote it.'),
    createdAt: z.date(),
  })
  .meta({ id: 'Comment' });
export type CommentView = z.infer<typeof CommentView>;

export const ScreenshotView = z
  .object({ id: z.int(), type: z.string(), author: z.string(), createdAt: z.date() })
  .meta({ id: 'Screenshot' });
export type ScreenshotView = z.infer<typeof ScreenshotView>;

export const CallSiteView = z
  .object({
    file: z.string(),
    line: z.number(),
    dynamic: z.boolean().describe('The code computes a name that may be this one.'),
  })
  .meta({ id: 'KeyCallSite' });
export type CallSiteView = z.infer<typeof CallSiteView>;
