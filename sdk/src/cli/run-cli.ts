import { Command, CommanderError } from 'commander';
import { FileError, type FileProblem } from '../../../core/formats/problems.ts';
import sdk from '../../package.json' with { type: 'json' };
import { ServiceError } from '../service/service-error.ts';
import { commands } from './command-table.ts';
import { CommandError, EXIT } from './command.ts';
import { problemLines } from './problem-lines.ts';
import { createTerminal, type Host, type Terminal } from './terminal.ts';

interface Failure {
  code: string;
  message: string;
  problems: FileProblem[];
  /** Only for a fault of our own. */
  stack?: string;
}

/** Runs one command line and gives its exit code. */
export async function runCli(args: string[], host: Host): Promise<number> {
  // Looked for by hand, so that a command line that cannot be parsed is answered in JSON too.
  const json = args.includes('--json');
  const terminal = createTerminal(host, json);
  let exitCode: number = EXIT.success;

  const program = new Command('localoom')
    .description('Keeps locale files and a Localoom service in step.')
    .version(sdk.version)
    .option('--config <file>', 'the config file (default: the nearest localoom.config.json)')
    .option('--json', 'print the result as one JSON object')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => host.stdout.write(text),
      writeErr: (text) => host.stderr.write(text),
      outputError: () => {},
    })
    .exitOverride();

  for (const row of commands) {
    const command = program.command(row.usage).description(row.summary);
    for (const [flag, help] of Object.entries(row.options ?? {})) command.option(flag, help);
    command.action(async () => {
      const { run } = await row.load();
      const context = { cwd: host.cwd, env: host.env, terminal, path: program.opts().config };
      const outcome = await run(context, command.opts() as never, command.args);
      terminal.clearProgress();
      if (json) terminal.printJson(outcome.result);
      exitCode = outcome.exitCode ?? EXIT.success;
    });
  }

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.success;
    const failure = describeFailure(error);
    if (json) terminal.printJson({ error: failure });
    else printFailure(terminal, failure);
    return EXIT.failure;
  }
}

function describeFailure(error: unknown): Failure {
  if (error instanceof CommandError || error instanceof ServiceError) {
    return { code: error.code, message: error.message, problems: error.problems };
  }
  if (error instanceof FileError) {
    return { code: error.problem.code, message: error.message, problems: [] };
  }
  if (error instanceof CommanderError) {
    const message =
      error.code === 'commander.help'
        ? 'Name a command.'
        : error.message.replace(/^error: /, '').replaceAll('\n', ' ');
    return { code: 'usage', message, problems: [] };
  }
  const { message, stack, syscall } = error as NodeJS.ErrnoException;
  return syscall
    ? { code: 'file-system', message, problems: [] }
    : { code: 'internal', message, problems: [], stack };
}

function printFailure(terminal: Terminal, { message, problems, stack }: Failure): void {
  for (const line of problemLines(problems)) terminal.warn(line);
  terminal.warn([['red', 'error'], '  ', message]);
  for (const frame of stack?.split('\n').slice(1) ?? []) terminal.warn([['dim', frame]]);
}
