import { z } from 'zod';
import { formatNames } from '../../../core/formats/index.ts';
import { canonicalLocale } from '../../../core/locale/index.ts';

const Text = z
  .string()
  .min(1, 'must not be empty')
  .regex(/^\P{Cc}*$/u, 'must hold no control character; write a path with / between its folders');

const Locale = z.string().transform((spelling, context) => {
  const code = canonicalLocale(spelling);
  if (code) return code;
  context.addIssue(`must be a locale code such as en or pt-BR, not ${JSON.stringify(spelling)}`);
  return z.NEVER;
});

/** The service's own address: people also paste it with a slash or the API's path at its end. */
export const ServiceUrl = z.string().transform((text, context) => {
  const url = URL.parse(text.trim());
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    context.addIssue('must be an address that starts with http:// or https://');
    return z.NEVER;
  }
  if (url.username || url.password) {
    context.addIssue('must hold no user name or password; the token comes from LOCALOOM_TOKEN');
    return z.NEVER;
  }
  return url.origin + url.pathname.replace(/\/+$/, '').replace(/\/api\/v1$/, '');
});

const PathPattern = Text.transform((pattern, context) => {
  const unknown = /\{(?!locale\}|namespace\})[^{}]*\}|\*/.exec(pattern);
  if (unknown) context.addIssue(`may use {locale} and {namespace}, but not ${unknown[0]}`);
  return pattern.replaceAll('\\', '/').replace(/(?<=.)\/{2,}/g, '/');
});

const FilesEntry = z
  .strictObject({
    path: PathPattern,
    source: PathPattern.optional(),
    namespace: Text.optional(),
    format: z.enum(formatNames, `must be one of ${formatNames.join(', ')}`).optional(),
  })
  .refine((entry) => entry.namespace === undefined || !entry.path.includes('{namespace}'), {
    path: ['namespace'],
    error: 'cannot be set when the path has {namespace}',
  })
  .refine(
    ({ path, source }) =>
      source === undefined || source.includes('{namespace}') === path.includes('{namespace}'),
    { path: ['source'], error: 'must have {namespace} if the path has it, and only then' },
  );

const Fallbacks = z.record(z.string(), z.array(Locale)).transform((bySpelling, context) => {
  const byCode: Record<string, string[]> = {};
  for (const [spelling, fallbacks] of Object.entries(bySpelling)) {
    const code = canonicalLocale(spelling);
    const refuse = (message: string) =>
      context.addIssue({ code: 'custom', path: [spelling], message });
    if (!code) refuse('is no locale code');
    else if (Object.hasOwn(byCode, code)) refuse(`repeats the locale ${code}`);
    else if (fallbacks.includes(code)) refuse('cannot fall back to itself');
    else byCode[code] = [...new Set(fallbacks)];
  }
  return byCode;
});

export const ConfigFields = z
  .strictObject({
    $schema: z.string().optional(),
    url: ServiceUrl.optional(),
    project: Text.optional(),
    sourceLocale: Locale,
    files: z.array(FilesEntry).default([]),
    sources: z.array(Text).optional(),
    /** Global functions that are a plain `t`, such as `__t`. */
    globals: z.array(Text).optional(),
    markup: z.enum(['tags', 'text'], 'must be "tags" or "text"').optional(),
    extensions: z.boolean().optional(),
    /** Warnings that `check` leaves out, by code. */
    checks: z.record(z.string(), z.boolean()).optional(),
    fallbacks: Fallbacks.optional(),
    /** From a locale to the one that formats its numbers and dates, in a build from the files. */
    formatAs: z.record(z.string(), Locale).optional(),
    /** Where the declarations of the messages go. False keeps a development server from writing them. */
    types: z.union([Text, z.literal(false)], 'must be a path or false').optional(),
    /** From what stands for {locale} in a path to its locale. Null leaves such files out. */
    localeAliases: z.record(z.string(), Locale.nullable()).optional(),
  })
  .refine(({ fallbacks, sourceLocale }) => !fallbacks?.[sourceLocale]?.length, {
    path: ['fallbacks'],
    error: 'cannot give the source locale a fallback: every chain ends there',
  });

export const fieldNames: string[] = Object.keys({ ...ConfigFields.shape, ...FilesEntry.shape });

export type FilesEntry = z.infer<typeof FilesEntry>;

/** Locales are canonical tags. */
export interface Config extends z.infer<typeof ConfigFields> {
  /** The config file's folder. Every path pattern is relative to it. */
  root: string;
  /** The config file's name. */
  fileName?: string;
  /** From LOCALOOM_TOKEN. */
  token?: string;
}
