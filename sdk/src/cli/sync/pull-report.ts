import type { FileProblem } from '../../../../core/formats/index.ts';
import { problemLines } from '../problem-lines.ts';
import { count, type Terminal } from '../terminal.ts';
import { conflictLine } from './conflicts.ts';
import type { PullCounts } from './plan-pull.ts';
import type { FileUpdate } from './update-file.ts';

export interface PullResult {
  project: string;
  dryRun: boolean;
  files: Omit<FileUpdate, 'content' | 'problems'>[];
  counts: PullCounts;
  problems: FileProblem[];
}

const MAX_LISTED_FILES = 30;

export function printPull(terminal: Terminal, result: PullResult, all?: boolean): void {
  const { files, dryRun, counts } = result;
  for (const line of problemLines(result.problems, { all, hint: '--all lists them.' })) {
    terminal.print(line);
  }
  const shown = all ? files : files.slice(0, MAX_LISTED_FILES);
  for (const file of shown) {
    const tally = (['added', 'changed', 'removed'] as const)
      .filter((kind) => file[kind] > 0)
      .map((kind) => `${file[kind].toLocaleString('en')} ${kind}`);
    const what = file.created ? `new, ${count(file.added, 'text')}` : tally.join(', ');
    terminal.print([file.path, ['dim', `  ${what}`]]);
  }
  const hidden = files.length - shown.length;
  if (hidden > 0) terminal.print([['dim', `… and ${count(hidden, 'more file')}.`]]);

  if (files.length > 0) {
    terminal.print([
      ['green', `${dryRun ? 'Would write' : 'Wrote'} ${count(files.length, 'file')}.`],
    ]);
  } else if (counts.conflicts === 0) {
    terminal.print([['green', 'The files are up to date.']]);
  }
  if (counts.ahead > 0) {
    terminal.print(`The files are ahead in ${count(counts.ahead, 'text')}: run "localoom push".`);
  }
  if (counts.onlyInFiles > 0) {
    const keys = count(counts.onlyInFiles, 'key');
    terminal.print(
      `The service has deleted ${keys}: "localoom pull --prune" does so in the files.`,
    );
  }
  if (counts.onlyInService > 0) {
    const keys = count(counts.onlyInService, 'key');
    terminal.print(
      `The files have dropped ${keys}: "localoom push --prune" does so in the service.`,
    );
  }
  if (counts.conflicts > 0) terminal.print(conflictLine(counts.conflicts));
}
