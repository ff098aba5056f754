import type { FileProblem } from '../../../core/formats/problems.ts';
import type { Config } from '../config/schema.ts';
import { CommandError } from './command.ts';
import { rebased } from './problem-lines.ts';

export function noFiles(config: Config, cwd: string, skipped: FileProblem[]): CommandError {
  const patterns = config.files.map(({ path }) => path).join(', ');
  const message = patterns
    ? `No locale file matches ${patterns} in ${config.root}.`
    : 'The config names no locale files: add "files".';
  return new CommandError('no-files', message, rebased(skipped, config.root, cwd));
}

export function unusableFiles(config: Config, cwd: string, failures: FileProblem[]): CommandError {
  return new CommandError(
    'unusable-files',
    'Some files cannot be used, so nothing was changed.',
    rebased(failures, config.root, cwd),
  );
}
