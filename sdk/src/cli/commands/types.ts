import { relative } from 'node:path';
import { loadConfig } from '../../config/index.ts';
import { allKeys } from '../../plugin/catalog/catalog.ts';
import { createLiveCatalog } from '../../plugin/dev/live-catalog.ts';
import { writeTypes } from '../../types/index.ts';
import { type CommandContext, CommandError, EXIT, type Outcome } from '../command.ts';
import { count } from '../terminal.ts';

export async function run(context: CommandContext, options: { check?: boolean }): Promise<Outcome> {
  const { terminal, cwd } = context;
  const config = await loadConfig(context);
  // The same keys as a development server has, so that the two never undo each other's file.
  const log = { info() {}, warn: (message: string) => terminal.print(message) };
  const keys = allKeys(await createLiveCatalog(config, log).get());
  if (keys.length === 0) {
    throw new CommandError(
      'no-source-texts',
      `There are no texts in the source locale ${config.sourceLocale}. Check "files" in the config.`,
    );
  }

  const { path, changed } = await writeTypes(config, keys, { dryRun: options.check });
  const file = relative(cwd, path);
  const isStale = changed && options.check;
  if (isStale) terminal.print([['red', `${file} is out of date.`], ' Run "localoom types".']);
  else
    terminal.print(`${changed ? 'Wrote' : 'Up to date:'} ${file}, ${count(keys.length, 'key')}.`);
  return {
    result: { file, keys: keys.length, changed },
    exitCode: isStale ? EXIT.findings : EXIT.success,
  };
}
