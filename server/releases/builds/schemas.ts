import { z } from 'zod';
import { COMPACT_ID } from '../../../core/ids/compact-id.ts';
import { limits } from '../../../core/limits.ts';
import type { BuildRegistration } from '../../../core/wire/build.ts';
import { canonicalLocale } from '../../../core/locale/index.ts';

const KeyId = z.string().regex(/^[a-zA-Z]{1,32}$/, 'An ID is made of letters, a to z and A to Z.');
const LocalId = KeyId.refine((id) => !COMPACT_ID.test(id), 'A local ID has six letters or more.');
const KeyName = z.string().max(limits.keyNameBytes);
const Namespace = z.string().max(limits.pathLength);
const Place = { file: z.string().max(limits.pathLength), line: z.int32().min(0) };

export const BuildInput = z.object({
  chunks: z
    .record(z.string(), z.object({ ids: z.array(KeyId) }))
    .describe('The compact IDs that each output file uses, by any name for it.'),
  builtInRelease: z
    .int32()
    .min(0)
    .optional()
    .describe('The release whose bundles the build carries.'),
  builtInLocales: z
    .array(z.string().refine((code) => canonicalLocale(code) === code, 'Not a canonical locale.'))
    .max(limits.locales)
    .optional()
    .describe('The locales whose bundles it carries. Default: all of that release.'),
  localKeys: z
    .record(
      LocalId,
      z.object({
        namespace: Namespace,
        name: KeyName,
        source: z.string().max(limits.messageBytes).optional(),
      }),
    )
    .optional()
    .describe('Keys that the release lacks, by an ID that the build chose.'),
  callSites: z
    .array(z.object({ id: KeyId, ...Place, values: z.array(KeyName).optional() }))
    .optional(),
  dynamicUses: z
    .array(z.object({ namespace: Namespace, prefix: KeyName, ...Place }))
    .optional()
    .describe('Calls that may ask for any key whose name has the prefix.'),
  preview: z.boolean().optional().describe('A preview build expires by itself.'),
  label: z.string().max(200).optional(),
}) satisfies z.ZodType<BuildRegistration>;

export const RegisteredBuild = z
  .object({
    id: z.string(),
    chunks: z.record(z.string(), z.string()).describe('Chunk IDs, by the names that were sent.'),
  })
  .meta({ id: 'RegisteredBuild' });

export const Build = z
  .object({
    id: z.string(),
    label: z.string().nullable(),
    builtInRelease: z.int().nullable(),
    chunks: z.int(),
    keys: z.int(),
    createdAt: z.date(),
    expiresAt: z.date().nullable().describe('Set for a preview build.'),
    retiredAt: z.date().nullable(),
  })
  .meta({ id: 'Build' });
