import { canonicalLocale, isKnownLanguage } from '../locale/index.ts';
import { commonJsonDialect, showsIcu } from './dialect/recognize.ts';
import type { Format } from './format.ts';
import { FileError, quoted, unlessFaulty } from './problems.ts';
import { formatNamed, formatNames, formats } from './table.ts';

/** What the user says about a file. Each is detected when absent. */
export interface FileOptions {
  locale?: string;
  namespace?: string;
  format?: string;
}

export interface InputFile extends FileOptions {
  path: string;
  content: Uint8Array;
}

export interface FilePlace {
  /** As the option or the path spells it. */
  locale?: string;
  namespace: string;
}

interface KnownLocales {
  sourceLocale: string;
  /** The project's locales, which settle a tie. */
  locales?: string[];
}

interface Candidate extends Required<FilePlace> {
  /** A whole folder or file name, not a part of one. */
  whole: boolean;
}

const defaultNamespace = 'default';
const commonFolders = /^(src|app|lib|res|bin|var|tmp|opt|doc|new|old|dev|pkg|web|api|www)$/i;
const generalNames = /^(messages?|strings|app|intl|i18n|lang|locale|translations?)$/i;
/** Codes that also end everyday names: `sign-in`, `how_to`, `user-id`. */
const codesThatAreWords = /^(in|to|as|or|an|so|be|is|my|no|id|it|[a-z]{3})$/i;

export function extensionOf(path: string): string {
  return /\.[^./\\]+$/.exec(path)?.[0].toLowerCase() ?? '';
}

export function detectFormat(file: InputFile): Format {
  if (file.format !== undefined) return formatNamed(file.format);

  const extension = extensionOf(file.path);
  const byExtension = formats.filter((format) => format.extensions.includes(extension));
  const format =
    byExtension.length === 1
      ? byExtension[0]
      : (byExtension.find((dialect) => dialect.recognizes?.(file.content, file.path)) ??
        byExtension.find((plain) => !plain.recognizes));
  if (format) return format;
  throw new FileError(
    'unknown-format',
    `The file's name does not tell its format. Set "format" to one of: ${formatNames.join(', ')}.`,
  );
}

/**
 * A dialect shows only in the files that have a placeholder or a plural. It holds for the others
 * that come with them too, unless any of them speaks against it.
 */
export function withSharedDialect<File extends InputFile>(files: File[]): File[] {
  const dialect = sharedDialectOf(files);
  return files.map((file) => withDialect(file, dialect));
}

/**
 * The same for one app's files, whose source texts have the last word: where those are ICU, a
 * translator's slip such as `{{name}}` makes no file a dialect's.
 */
export function withAppDialect(files: InputFile[], sourceLocale: string): InputFile[] {
  const isIcuSource = (file: InputFile) =>
    file.locale === sourceLocale && isOpenJson(file) && showsIcu(file.content) && !isVoerka(file);
  if (!files.some(isIcuSource)) return withSharedDialect(files);
  return files.map((file) => (isOpenJson(file) ? { ...file, format: 'json' } : file));
}

export function sharedDialectOf(files: InputFile[]): string | undefined {
  return commonJsonDialect(files.filter(isOpenJson).map(({ content }) => content));
}

export function withDialect<File extends InputFile>(file: File, format: string | undefined): File {
  return format !== undefined && isOpenJson(file) && !isVoerka(file) ? { ...file, format } : file;
}

function isOpenJson({ path, format }: InputFile): boolean {
  return format === undefined && /\.jsonc?$/i.test(path);
}

function isVoerka(file: InputFile): boolean {
  return unlessFaulty(file, detectFormat)?.name === 'voerka';
}

/** Finds locale and namespace in paths such as `de.json`, `de/shop/cart.json` and `cart.de.json`. */
export function detectPlace(
  file: FileOptions & { path: string },
  format: Format,
  project: KnownLocales,
): FilePlace {
  const path = file.path.replaceAll('\\', '/');
  const found = format.placeOf?.(path, project.sourceLocale) ?? bestCandidate(path, file, project);
  return {
    locale: file.locale ?? found?.locale,
    namespace: file.namespace ?? found?.namespace ?? defaultNamespace,
  };
}

function bestCandidate(
  path: string,
  options: FileOptions,
  project: KnownLocales,
): Candidate | undefined {
  const given = options.locale && canonicalLocale(options.locale);
  const known = new Set([project.sourceLocale, ...(project.locales ?? [])]);
  const ranked = candidatesIn(path).flatMap((candidate) => {
    const code = canonicalLocale(candidate.locale);
    const expected = code === given || known.has(code ?? '');
    if (!code || !(expected || isKnownLanguage(candidate.locale))) return [];
    const twoLetters = /^[a-z]{2}(?![a-z])/i.test(candidate.locale);
    const merits = [code === given, candidate.whole, twoLetters, known.has(code)];
    return [{ ...candidate, code, rank: merits.reduce((sum, merit) => sum * 2 + +merit, 0) }];
  });
  const [best, ...others] = ranked.sort((a, b) => b.rank - a.rank);
  const rival = others.find(({ rank, code, whole }) => {
    return whole && rank === best?.rank && code !== best.code;
  });
  if (best && rival && options.locale === undefined) {
    throw new FileError(
      'ambiguous-locale',
      `The path names two locales, ${quoted(best.locale)} and ${quoted(rival.locale)}. Set "locale".`,
    );
  }
  return best;
}

/** Nearest to the file first. */
function candidatesIn(path: string): Candidate[] {
  const folders = path.split('/');
  // Browsers number repeated downloads: "de (1).json".
  const stem = (folders.pop() ?? '').replace(/( \(\d+\))?\.[^.]*$/, '');
  const candidates: Candidate[] = [{ locale: stem, namespace: defaultNamespace, whole: true }];
  const namespaceFrom = (name: string) => (generalNames.test(name) ? defaultNamespace : name);

  for (const { 0: separator, index } of stem.matchAll(/[._-]/g)) {
    const before = stem.slice(0, index);
    const after = stem.slice(index + 1);
    if (separator === '.' && before && after) {
      candidates.push({ locale: after, namespace: namespaceFrom(before), whole: false });
      candidates.push({ locale: before, namespace: namespaceFrom(after), whole: false });
    } else if (generalNames.test(before) || !codesThatAreWords.test(after)) {
      // In "xx_BR" the end is the region of an unknown language, not Breton.
      if (before.length > 3 || generalNames.test(before) || after !== after.toUpperCase()) {
        candidates.push({ locale: after, namespace: defaultNamespace, whole: false });
      }
    }
  }
  for (const [index, folder] of [...folders.entries()].reverse()) {
    if (commonFolders.test(folder)) continue;
    const namespace = [...folders.slice(index + 1), stem].join('/');
    candidates.push({ locale: folder, namespace, whole: true });
  }
  return candidates;
}
