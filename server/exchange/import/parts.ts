import {
  detectFormat,
  detectPlace,
  FileError,
  type InputFile,
  type ProjectContext,
  sharedDialectOf,
  withDialect,
} from '../../../core/formats/index.ts';
import { canonicalLocale } from '../../../core/locale/index.ts';
import { isInMemory, loadFile, type ReceivedFile } from '../upload/spool.ts';

/** Read, a file takes some twenty times its size. */
const PART_BYTES = 1024 * 1024;

/** Gives the next files to read and store. */
export type Part = () => Promise<InputFile[]>;

interface Division {
  parts: Part[];
  /** Those of plain JSON files. The content of other files may overrule their paths. */
  sureLocales: string[];
}

/**
 * Divides an import by locale, so that memory does not grow with the number of locales. The files
 * that may hold source texts come first. Where a path names no locale, all files are one part.
 */
export async function divideIntoParts(
  files: ReceivedFile[],
  context: ProjectContext,
  { keepWhole = false } = {},
): Promise<Division> {
  const dialect = sharedDialectOf(files.filter(isInMemory));
  // Telling plain JSON from its dialects takes a pass over the file, which need not be repeated.
  const plainJson = new Set<ReceivedFile>();
  const load = async (file: ReceivedFile) =>
    plainJson.has(file)
      ? { ...(await loadFile(file)), format: 'json' }
      : withDialect(await loadFile(file), dialect);

  const sureLocales = new Set<string>();
  const sourceFiles: ReceivedFile[] = [];
  const byLocale = new Map<string, ReceivedFile[]>();
  for (const file of files) {
    const { locale, format } = identify(await load(file), context);
    if (format === 'json') plainJson.add(file);
    if (format === 'json' && locale && canonicalLocale(locale)) sureLocales.add(locale);
    keepWhole ||= locale === undefined;
    if (locale === undefined || locale === context.sourceLocale) sourceFiles.push(file);
    else if (byLocale.has(locale)) byLocale.get(locale)!.push(file);
    else byLocale.set(locale, [file]);
  }

  const packed = pack([sourceFiles, ...byLocale.values()], keepWhole ? Infinity : PART_BYTES);
  const parts = packed.map((part) => async () => {
    const loaded: InputFile[] = [];
    for (const file of part) loaded.push(await load(file));
    return loaded;
  });
  return { parts, sureLocales: [...sureLocales] };
}

function pack(groups: ReceivedFile[][], partBytes: number): ReceivedFile[][] {
  const parts: ReceivedFile[][] = [[]];
  let bytes = 0;
  for (const group of groups) {
    if (bytes >= partBytes) {
      parts.push([]);
      bytes = 0;
    }
    parts.at(-1)!.push(...group);
    bytes += group.reduce((sum, { content }) => sum + content.length, 0);
  }
  return parts;
}

/** The locale is the empty string for a file that reading will refuse. */
function identify(input: InputFile, context: ProjectContext): { locale?: string; format?: string } {
  try {
    const format = detectFormat(input);
    const { locale } = detectPlace(input, format, context);
    if (locale === undefined || format.holds === 'many-locales') return {};
    return { locale: canonicalLocale(locale) ?? locale, format: format.name };
  } catch (error) {
    if (error instanceof FileError) return { locale: '' };
    throw error;
  }
}
