import { limits } from '../limits.ts';
import { canonicalLocale } from '../locale/index.ts';
import type { MessageSyntax } from '../message/index.ts';
import { detectFormat, detectPlace, type InputFile } from './detect.ts';
import { assertStorable, withoutDuplicates } from './entries.ts';
import type { Entry, FileContext, Format, LinkedFile, ReadEntry, Section } from './format.ts';
import { FileError, type FileProblem, inFile, type Place, quoted } from './problems.ts';

export interface ProjectContext {
  sourceLocale: string;
  /** The project's locales. They help to find the locale in a path. */
  locales?: string[];
  syntax?: MessageSyntax;
  /** The source locale's entry, for formats whose conversion depends on it. */
  sourceEntry?(name: string, namespace: string): Entry | undefined;
  /** Where a link such as `$t(common:ok)` leads. Only files that `linksToOtherFiles` ask. */
  linkedFile?(locale: string, namespace: string): LinkedFile | undefined;
}

export interface FileSection extends Section<ReadEntry> {
  /** The locale as the option, the content or the path has it. */
  spelling: string;
  repeatsSource: boolean;
}

export interface FileContents {
  path: string;
  format: Format;
  sections: FileSection[];
  problems: FileProblem[];
  /** The place in the file of an offset in an entry's ICU text. */
  locate(entry: ReadEntry, offset: number): Place;
}

/** Reads a file of any format into ICU entries. Throws a `FileError` if it cannot be used. */
export function readFile(file: InputFile, project: ProjectContext): Promise<FileContents> {
  return inFile(file.path, async () => {
    if (file.content.length > limits.fileBytes) throw fileTooLarge(file.path);
    const format = detectFormat(file);
    const place = detectPlace(file, format, project);
    const locale = place.locale === undefined ? undefined : canonical(place.locale);
    const context = fileContext({ path: file.path, locale, namespace: place.namespace }, project);
    const result = await format.read(file.content, context);

    const problems = (result.problems ?? []).map((problem) => ({ ...problem, file: file.path }));
    if (file.content.length === 0) problems.push(emptyFile(file.path));
    const sections = result.sections.map((section): FileSection => {
      const repeatsSource = section.repeatsSource ?? false;
      const chosen = format.holds === 'many-locales' ? undefined : file.locale;
      const spelling = repeatsSource
        ? (section.locale ?? project.sourceLocale)
        : (chosen ?? section.locale ?? place.locale);
      if (spelling === undefined) throw missingLocale();
      const where = {
        locale: canonical(spelling),
        namespace: file.namespace ?? section.namespace ?? place.namespace,
      };
      section.entries.forEach(assertStorable);
      const entries = withoutDuplicates(section.entries, (problem) => {
        if (!repeatsSource) problems.push({ ...problem, ...where, file: file.path });
      });
      return { ...where, spelling, repeatsSource, entries };
    });
    const locate = result.locate ?? (({ line, column }) => ({ line, column }));
    return { path: file.path, format, sections, problems, locate };
  });
}

export function fileContext(
  file: Pick<FileContext, 'path' | 'locale' | 'namespace'>,
  project: ProjectContext,
): FileContext {
  return {
    ...file,
    sourceLocale: project.sourceLocale,
    syntax: project.syntax ?? {},
    sourceEntry: (name, namespace = file.namespace) => project.sourceEntry?.(name, namespace),
    linkedFile: (namespace) => project.linkedFile?.(file.locale ?? project.sourceLocale, namespace),
  };
}

export function fileTooLarge(file: string): FileError {
  const message = `The file exceeds the limit of ${limits.fileBytes / 1024 / 1024} MB for a file.`;
  return new FileError('file-too-large', message, { file });
}

function canonical(spelling: string): string {
  const code = canonicalLocale(spelling);
  if (code) return code;
  throw new FileError(
    'invalid-locale',
    `${quoted(spelling)} is not a locale code. Set "locale" to one such as de or pt-BR.`,
  );
}

function missingLocale(): FileError {
  return new FileError(
    'unknown-locale',
    'Neither the path nor the content names a known language. Set "locale" to a code such as de or pt-BR.',
  );
}

/** Some formats allow it, but it is more often what a failed download or export leaves. */
function emptyFile(file: string): FileProblem & { file: string } {
  return { code: 'empty-file', severity: 'warning', message: 'The file is empty.', file, line: 1 };
}
