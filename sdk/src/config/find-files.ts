import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { escapePath, glob } from 'tinyglobby';
import { type FileProblem, quoted } from '../../../core/formats/problems.ts';
import { canonicalLocale, isKnownLanguage } from '../../../core/locale/index.ts';
import { hasPlaceholder, matchPattern, type PathParts, splitPattern } from './file-pattern.ts';
import type { Config, FilesEntry } from './schema.ts';

export const DEFAULT_NAMESPACE = 'default';

export interface LocalFile {
  /** Relative to the config's folder, with forward slashes. */
  path: string;
  /** A canonical tag. Undefined where the path names no locale, as for a spreadsheet. */
  locale?: string;
  /** The locale as the path spells it. */
  spelling?: string;
  /** Undefined where the file is left to name its namespaces, as it does its locales. */
  namespace?: string;
  entry: FilesEntry;
}

export interface FoundFiles {
  /** The source locale's files come first. */
  files: LocalFile[];
  /** An error means that the files cannot be used as they are. */
  problems: FileProblem[];
}

/** Expands the config's `files` without opening any of them. */
export async function findFiles(config: Config): Promise<FoundFiles> {
  const byPath = new Map<string, LocalFile>();
  const problems: FileProblem[] = [];
  for (const entry of config.files) {
    const found = await filesOfEntry(config, entry);
    // Where patterns overlap, the first entry decides.
    const own = found.files.filter(({ path }) => !byPath.has(path));
    for (const file of own) byPath.set(file.path, file);
    problems.push(...found.problems, ...rivalSpellings(own));
  }
  return {
    files: sourceFirst(config, [...byPath.values()]),
    problems: problems.filter(({ code, file }) => code !== 'skipped-file' || !byPath.has(file!)),
  };
}

export function sourceFirst<File extends LocalFile>(config: Config, files: File[]): File[] {
  const rank = (file: File) => (file.locale === config.sourceLocale ? 0 : 1);
  return files.toSorted((a, b) => rank(a) - rank(b));
}

async function filesOfEntry(config: Config, entry: FilesEntry): Promise<FoundFiles> {
  const files: LocalFile[] = [];
  const problems: FileProblem[] = [];
  const add = (path: string, parts: PathParts, locale?: string) => {
    const namespace = parts.namespace ?? entry.namespace ?? (locale && DEFAULT_NAMESPACE);
    files.push({ path, locale, spelling: parts.locale, namespace, entry });
  };
  const skip = (file: string, reason: string) => {
    const message = `This file is left out: ${reason}`;
    problems.push({ code: 'skipped-file', severity: 'warning', message, file });
  };

  const sources = entry.source === undefined ? [] : await expand(config, entry.source);
  for (const [path, parts] of sources) add(path, parts, config.sourceLocale);
  const sourcePaths = new Set(sources.map(([path]) => path));

  for (const [path, parts] of await expand(config, entry.path)) {
    if (sourcePaths.has(path) || path === config.fileName) continue;
    const locale = parts.locale === undefined ? undefined : localeOf(config, parts.locale);
    if (locale === null) continue;
    if (parts.locale !== undefined && locale === undefined) {
      if (isForAllLocales(entry.path, parts.locale)) continue;
      skip(path, `${quoted(parts.locale)} is no locale code. ${aliasAdvice(parts.locale)}`);
    } else if (locale === config.sourceLocale && entry.source !== undefined) {
      skip(path, `the texts of ${locale} come from ${entry.source}.`);
    } else {
      add(path, parts, locale);
    }
  }
  return { files, problems };
}

/** Android's `values-night` and `values-v21` lie among the locales' folders, but are none. */
function isForAllLocales(pattern: string, qualifiers: string): boolean {
  return pattern.includes('values-{locale}/') && !/^([a-z]{2,3}(-|$)|b\+|mcc)/.test(qualifiers);
}

function aliasAdvice(spelling: string): string {
  return `In "localeAliases", map ${quoted(spelling)} to a locale, or to null to leave it out.`;
}

function localeOf({ localeAliases = {} }: Config, spelling: string): string | null | undefined {
  if (Object.hasOwn(localeAliases, spelling)) return localeAliases[spelling];
  return canonicalLocale(spelling);
}

/** The existing paths that a pattern matches, in order, each with its likeliest reading. */
async function expand(config: Config, pattern: string): Promise<[string, PathParts][]> {
  if (!hasPlaceholder(pattern, 'locale') && !hasPlaceholder(pattern, 'namespace')) {
    return existsSync(resolve(config.root, pattern)) ? [[pattern, {}]] : [];
  }
  const { folder, rest } = splitPattern(pattern);
  const paths = await glob(globOf(rest), {
    cwd: resolve(config.root, folder),
    ignore: ['**/node_modules/**'],
    expandDirectories: false,
  });
  const likelihood = ({ locale }: PathParts): number => {
    if (locale === undefined || localeOf(config, locale) === undefined) return 0;
    const isCertain = Object.hasOwn(config.localeAliases ?? {}, locale) || isKnownLanguage(locale);
    return isCertain ? 1 + locale.length : 1 / locale.length;
  };
  return paths.sort().flatMap((path) => {
    const [best] = matchPattern(rest, path).sort((a, b) => likelihood(b) - likelihood(a));
    return best ? [[folder + path, best]] : [];
  });
}

/** Wider than the pattern, since a namespace may hold slashes; `matchPattern` then decides. */
function globOf(pattern: string): string {
  const segments = pattern.split('/');
  const firstOpen = segments.findIndex((segment) => hasPlaceholder(segment, 'namespace'));
  const fixed = (firstOpen < 0 ? segments : segments.slice(0, firstOpen)).map((segment) =>
    segment.split('{locale}').map(escapePath).join('*'),
  );
  return [...fixed, ...(firstOpen < 0 ? [] : ['**'])].join('/');
}

/** Two spellings of one locale are never merged in silence. */
function rivalSpellings(files: LocalFile[]): FileProblem[] {
  const firstOfLocale = new Map<string, LocalFile>();
  const problems: FileProblem[] = [];
  for (const file of files) {
    if (file.locale === undefined) continue;
    const first = firstOfLocale.get(file.locale) ?? file;
    firstOfLocale.set(file.locale, first);
    if (first.spelling === file.spelling) continue;
    problems.push({
      code: 'duplicate-locale',
      severity: 'error',
      message: `This file and ${first.path} spell the locale ${file.locale} in two ways. Keep one, or tell them apart in "localeAliases".`,
      file: file.path,
      locale: file.locale,
    });
  }
  return problems;
}
