import type { FileProblem } from '../../../core/formats/problems.ts';
import type { Host, Terminal } from './terminal.ts';

export const EXIT = {
  success: 0,
  /** `check` found errors, or `push` or `pull` left conflicts. */
  findings: 1,
  /** The command could not do its work. */
  failure: 2,
} as const;

export interface CommandContext extends Pick<Host, 'cwd' | 'env'> {
  terminal: Terminal;
  /** The value of `--config`. */
  path?: string;
}

export interface Outcome {
  /** What `--json` prints. */
  result: object;
  exitCode?: number;
}

/** A failure that the user can mend. The message says how. */
export class CommandError extends Error {
  readonly code: string;
  readonly problems: FileProblem[];

  constructor(code: string, message: string, problems: FileProblem[] = []) {
    super(message);
    this.name = 'CommandError';
    this.code = code;
    this.problems = problems;
  }
}
