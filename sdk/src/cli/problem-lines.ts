import { relative, resolve } from 'node:path';
import type { FileProblem } from '../../../core/formats/problems.ts';
import { count, type Line } from './terminal.ts';

const MAX_ERRORS = 20;
const MAX_WARNINGS = 5;
const MAX_KEY_LENGTH = 100;
const MAX_MESSAGE_LENGTH = 500;

export interface Listing {
  all?: boolean;
  /** How to see the problems that are left out. */
  hint?: string;
  /** How many problems the list itself lacks. */
  omitted?: number;
}

/** Errors first. Without `all`, about a screenful. */
export function problemLines(problems: FileProblem[], listing: Listing = {}): Line[] {
  const { all = false, hint = '--json lists them.', omitted = 0 } = listing;
  const { errors, warnings } = bySeverity(problems);
  const shown = all
    ? [...errors, ...warnings]
    : [...errors.slice(0, MAX_ERRORS), ...warnings.slice(0, MAX_WARNINGS)];
  const lines = shown.flatMap(linesOf);
  const hidden = problems.length - shown.length + omitted;
  if (hidden > 0) lines.push([['dim', `… and ${count(hidden, 'more problem')}. ${hint}`]]);
  return lines.length > 0 ? [...lines, ''] : [];
}

export function bySeverity(problems: FileProblem[]): Record<'errors' | 'warnings', FileProblem[]> {
  return {
    errors: problems.filter(({ severity }) => severity === 'error'),
    warnings: problems.filter(({ severity }) => severity !== 'error'),
  };
}

/** Makes paths that are relative to `from` relative to `to`, where an editor can follow them. */
export function rebased(problems: FileProblem[], from: string, to: string): FileProblem[] {
  return problems.map((problem) =>
    problem.file === undefined ? problem : { ...problem, file: rebase(problem.file, from, to) },
  );
}

export function rebase(path: string, from: string, to: string): string {
  return relative(to, resolve(from, path)).replaceAll('\\', '/');
}

function linesOf({ file, line, column, severity, code, key, message }: FileProblem): Line[] {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return [
    [
      place && `${place}  `,
      [severity === 'error' ? 'red' : 'yellow', severity],
      ['dim', `  ${code}`],
      key === undefined ? '' : `  ${shortened(key, MAX_KEY_LENGTH)}`,
    ],
    `  ${shortened(message, MAX_MESSAGE_LENGTH)}`,
  ];
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
