import { quoted } from '../../../../core/formats/problems.ts';
import { CommandError } from '../command.ts';
import { count, type Line } from '../terminal.ts';

export function checkSide(prefer: string | undefined): void {
  if (prefer === undefined || prefer === 'files' || prefer === 'service') return;
  throw new CommandError('usage', `--prefer takes "files" or "service", not ${quoted(prefer)}.`);
}

export function conflictLine(conflicts: number): Line {
  return [
    ['red', count(conflicts, 'conflict')],
    ', where both sides stay as they are. Run this again with "--prefer files" or "--prefer service".',
  ];
}
