import { z } from 'zod';
import { MessageProblem } from '../catalog/index.ts';
import { PageQuery } from '../platform/index.ts';

export const ReportFilter = z.object({
  kind: z.enum(['untranslated', 'unknown', 'unused', 'broken', 'outdated']).default('untranslated'),
  locale: z.string().max(100).optional().describe('In any spelling. Default: every locale.'),
  namespace: z.string().optional(),
});
export type ReportFilter = z.infer<typeof ReportFilter>;

export const ReportQuery = PageQuery.extend(ReportFilter.shape);
export type ReportQuery = z.infer<typeof ReportQuery>;

export const ReportItem = z
  .object({
    id: z.string().optional().describe('The key’s compact ID. An unknown key has none.'),
    name: z.string(),
    namespace: z.string(),
    locale: z.string().optional(),
    source: z.string().nullable().optional().describe('The source text.'),
    text: z.string().optional().describe('broken, outdated: the translation.'),
    problems: z.array(MessageProblem).optional().describe('broken: its errors and warnings.'),
    previousSource: z.string().nullable().optional().describe('outdated: what was translated.'),
    used: z.boolean().optional().describe('untranslated: whether a live build uses the key.'),
    uses: z.int().optional().describe('untranslated: its call sites in a live build.'),
    locations: z
      .array(z.object({ file: z.string(), line: z.number() }))
      .optional()
      .describe('unknown: where live builds ask for it.'),
    count: z.int().optional().describe('unknown: how often running apps asked for it.'),
    page: z.string().nullable().optional().describe('unknown: the path of a page that did.'),
    firstSeen: z.iso.datetime().optional(),
    lastSeen: z.iso.datetime().optional(),
  })
  .meta({ id: 'ReportItem' });
export type ReportItem = z.infer<typeof ReportItem>;
