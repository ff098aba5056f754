#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { program } from 'commander';
import { StartError } from './platform/errors.ts';
import { makeEngineFrugal } from './platform/frugal-engine.ts';
import { packageRoot } from './platform/paths.ts';
import { keepTicksQuick } from './platform/steady-ticks.ts';

const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));

program
  .name('localoom-server')
  .description('The Localoom service. Its settings come from the environment.')
  .version(version);

// Each command loads only its own code.
program
  .command('start', { isDefault: true })
  .description('run the service')
  .action(async () => {
    makeEngineFrugal('server');
    keepTicksQuick();
    (await import('./cli/start.ts')).start();
  });

program
  .command('backup')
  .description('write everything that the installation holds to a file')
  .argument('<file>', 'or - for standard output')
  .action(async (file: string) => (await import('./cli/backup.ts')).backupCommand(file));

program
  .command('restore')
  .description('fill an empty installation from a backup')
  .argument('<file>', 'or - for standard input')
  .action(async (file: string) => (await import('./cli/backup.ts')).restoreCommand(file));

program.command('work', { hidden: true }).action(async () => {
  makeEngineFrugal('worker');
  (await import('./cli/work.ts')).work();
});

program
  .command('recover-admin')
  .description('make this account an admin, and print a link that sets its password')
  .argument('<email>', 'the account is created if it does not exist')
  .action(async (email: string) => (await import('./cli/recover-admin.ts')).recover(email));

await program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof StartError ? error.message : error);
  process.exitCode = 1;
});
