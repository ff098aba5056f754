import type { ImportResult } from '../../service/index.ts';
import { problemLines } from '../problem-lines.ts';
import { count, type Terminal } from '../terminal.ts';
import type { Difference } from './project-settings.ts';

export interface PushResult extends Omit<ImportResult, 'created'> {
  project: string;
  created: ImportResult['created'] & { project: boolean };
  differences: Difference[];
}

const MAX_NAMED_LOCALES = 8;

export function printPush(terminal: Terminal, result: PushResult, all?: boolean): void {
  const { dryRun, counts, problems, omittedProblems: omitted } = result;
  const hint = all ? '"localoom check --all" lists them.' : '--all lists more.';
  for (const line of problemLines(problems, { all, omitted, hint })) terminal.print(line);

  for (const { setting, config, service } of result.differences) {
    terminal.print([
      ['yellow', 'warning'],
      `  "${setting}" is ${JSON.stringify(config)} in the config, but the service uses ${JSON.stringify(service)}. Change one of them.`,
    ]);
  }
  const created = createdThings(result);
  if (created.length > 0) {
    terminal.print(`${dryRun ? 'Would create' : 'Created'} ${created.join(', ')}.`);
  }
  const tally = (['added', 'changed', 'unchanged'] as const).map(
    (kind) => `${counts[kind].toLocaleString('en')} ${kind}`,
  );
  terminal.print([
    ['green', `${dryRun ? 'Would push' : 'Pushed'} ${count(result.files.length, 'file')}`],
    ` to ${result.project}. Texts: ${tally.join(', ')}.`,
  ]);
  if (counts.broken > 0) {
    terminal.print([['yellow', count(counts.broken, 'broken text')], ': kept, but never shipped.']);
  }
  if (counts.conflicts > 0) {
    terminal.print([
      ['yellow', count(counts.conflicts, 'conflict')],
      ': the reviewed text stays. "localoom pull" takes it, --overwrite-reviewed replaces it.',
    ]);
  }
}

function createdThings({ project, created }: PushResult): string[] {
  const { locales, keys } = created;
  const names = locales.length <= MAX_NAMED_LOCALES ? ` (${locales.join(', ')})` : '';
  return [
    created.project ? `the project ${project}` : '',
    locales.length > 0 ? count(locales.length, 'locale') + names : '',
    keys > 0 ? count(keys, 'key') : '',
  ].filter(Boolean);
}
