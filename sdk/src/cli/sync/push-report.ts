import { quoted } from '../../../../core/formats/problems.ts';
import type { ImportResult } from '../../service/index.ts';
import { problemLines } from '../problem-lines.ts';
import { count, type Terminal } from '../terminal.ts';
import { conflictLine } from './conflicts.ts';
import type { Difference } from './project-settings.ts';

export interface PushResult extends Omit<ImportResult, 'created' | 'bases'> {
  project: string;
  created: ImportResult['created'] & { project: boolean };
  differences: Difference[];
}

const MAX_NAMED_LOCALES = 8;
const MAX_CHANGES = 20;
const SIGNS = { added: '+', changed: '~', removed: '-' };

export function printPush(terminal: Terminal, result: PushResult, all?: boolean): void {
  const { dryRun, counts, problems, omittedProblems: omitted } = result;
  const hint = all ? '"localoom check --all" lists them.' : '--all lists more.';
  for (const line of problemLines(problems, { all, omitted, hint })) terminal.print(line);

  if (dryRun || all) printChanges(terminal, result, all);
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
  if (counts.removed > 0) {
    terminal.print(`${dryRun ? 'Would delete' : 'Deleted'} ${count(counts.removed, 'key')}.`);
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
  if (counts.behind > 0) {
    terminal.print(`The service is ahead in ${count(counts.behind, 'text')}: run "localoom pull".`);
  }
  if (counts.conflicts > 0) terminal.print(conflictLine(counts.conflicts));
  if (result.id !== null)
    terminal.print([['dim', `"localoom undo ${result.id}" takes this back.`]]);
}

function printChanges(terminal: Terminal, result: PushResult, all?: boolean): void {
  const shown = all ? result.changes : result.changes.slice(0, MAX_CHANGES);
  for (const { kind, locale, namespace, key, before, after, state } of shown) {
    const texts = [before, after].filter((text) => text !== null).map(quoted);
    const what = before === after && state ? `is now ${state}` : texts.join(' → ');
    const name = namespace === 'default' ? key : `${namespace}:${key}`;
    terminal.print([`${SIGNS[kind]} ${locale ?? 'key'}  ${name}  `, ['dim', what]]);
  }
  const hidden = result.changes.length - shown.length + result.omittedChanges;
  if (hidden > 0) terminal.print([['dim', `… and ${count(hidden, 'more change')}.`]]);
  if (shown.length > 0) terminal.print();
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
