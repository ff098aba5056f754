import type { ReadEntry } from './format.ts';
import type { FileProblem } from './problems.ts';
import type { FileContents } from './read-file.ts';

type Finding = Pick<FileProblem, 'code' | 'severity' | 'message'> & { start: number };

/** Gives the findings about a text their places in its file. One that each plural form repeats comes once. */
export function placeFindings(
  { path: file, locate }: FileContents,
  entry: ReadEntry,
  findings: Finding[],
): FileProblem[] {
  const problems = new Map<string, FileProblem>();
  for (const { code, severity, message, start } of findings) {
    const { line, column } = locate(entry, start);
    problems.set(`${line}:${column} ${message}`, { code, severity, message, file, line, column });
  }
  return [...problems.values()];
}
