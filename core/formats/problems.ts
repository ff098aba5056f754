import { limits } from '../limits.ts';

/** Both count from 1. */
export interface Place {
  line: number;
  column: number;
}

export interface FileProblem extends Partial<Place> {
  code: string;
  severity: 'error' | 'warning';
  message: string;
  /** Formats leave it out; `readFile` and `writeFile` fill it in. */
  file?: string;
  key?: string;
  locale?: string;
  namespace?: string;
}

/** A file that cannot be used at all. */
export class FileError extends Error {
  readonly problem: FileProblem;

  constructor(code: string, message: string, where: Partial<FileProblem> = {}) {
    const problem: FileProblem = { ...where, code, severity: 'error', message };
    super(describeProblem(problem));
    this.name = 'FileError';
    this.problem = problem;
  }
}

/** Tiny values take far more room in memory than in a file, so size alone is no bound. */
export function tooManyValues({ file, line, column }: Partial<FileProblem>): FileError {
  const limit = `the limit of ${limits.importValues.toLocaleString('en')} values`;
  const message = `The import exceeds ${limit}. Send it in parts.`;
  return new FileError('too-many-values', message, { file, line, column });
}

export function tooDeep(place: Place): FileError {
  const message = `The file exceeds the limit of ${limits.fileNesting} levels of nesting.`;
  return new FileError('file-too-deep', message, place);
}

/** `locales/fr.json:12:21: What is wrong.` */
export function describeProblem({ file, line, column, message }: FileProblem): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return place ? `${place}: ${message}` : message;
}

/** A user's name or value for use in a sentence: short, and with control characters escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

/** Turns offsets of a text into lines and columns. */
export function placeFinder(text: string): (offset: number) => Place {
  const lineStarts = [0];
  for (const lineEnd of text.matchAll(/\r\n?|\n/g)) {
    lineStarts.push(lineEnd.index + lineEnd[0].length);
  }
  return (offset) => {
    let low = 0;
    let high = lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - lineStarts[low]! + 1 };
  };
}

/** Names the file in a `FileError` that the work throws. */
export async function inFile<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new FileError(error.problem.code, error.problem.message, { ...error.problem, file });
  }
}

/** For a file that is only consulted, such as a model: a fault in it is reported elsewhere. */
export function unlessFaulty<File, Result>(
  file: File | undefined,
  open: (file: File) => Result,
): Result | undefined {
  try {
    return file === undefined ? undefined : open(file);
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
