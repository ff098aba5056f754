import { quoted } from '../../../../core/formats/problems.ts';
import { loadConfig } from '../../config/index.ts';
import { connect, dataOf } from '../../service/index.ts';
import { type CommandContext, CommandError, type Outcome } from '../command.ts';
import { count } from '../terminal.ts';

export async function run(
  context: CommandContext,
  { dryRun = false }: { dryRun?: boolean },
  [number = '']: string[],
): Promise<Outcome> {
  const { terminal } = context;
  if (!/^\d{1,9}$/.test(number)) {
    throw new CommandError(
      'usage',
      `Give the number that the push printed, not ${quoted(number)}.`,
    );
  }
  const service = connect(await loadConfig(context));
  terminal.progress('Undoing');
  const params = {
    path: { slug: service.slug, id: Number(number) },
    query: { dryRun: String(dryRun) },
  };
  const result = await dataOf(
    service,
    service.api.POST('/projects/{slug}/imports/{id}/undo', { params }),
  );

  const { restored, kept, removedKeys, restoredKeys, removedLocales } = result;
  const effects = [
    `${count(restored, 'text')} taken back`,
    removedKeys > 0 && `${count(removedKeys, 'new key')} deleted`,
    restoredKeys > 0 && `${count(restoredKeys, 'pruned key')} restored`,
    removedLocales.length > 0 && `${count(removedLocales.length, 'new locale')} deleted`,
  ];
  terminal.print([
    ['green', `${dryRun ? 'Would undo' : 'Undid'} import ${result.id}`],
    `: ${effects.filter(Boolean).join(', ')}.`,
  ]);
  if (kept > 0) terminal.print(`Kept ${count(kept, 'text')} that people have worked on since.`);
  terminal.print('The files are as they were, so the next push sends their changes again.');
  return { result };
}
