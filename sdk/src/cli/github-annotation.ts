import type { FileProblem } from '../../../core/formats/problems.ts';

/** A workflow command that marks the line in a pull request. `file` is relative to the checkout. */
export function githubAnnotation(problem: FileProblem): string {
  const { severity, file, line, column, code, key, message } = problem;
  const properties = Object.entries({ file, line, col: column, title: code })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  const text = key === undefined ? message : `${key}: ${message}`;
  return `::${severity} ${properties.join(',')}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
