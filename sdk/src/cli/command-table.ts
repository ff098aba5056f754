import type { CommandContext, Outcome } from './command.ts';

export interface CommandRow {
  /** The name, then its arguments. */
  usage: string;
  summary: string;
  /** Flags with their help. `run` gets their values in camel case, and the arguments after them. */
  options?: Record<string, string>;
  /** Loaded on use, so that no command waits for another's libraries. */
  load(): Promise<{
    run(context: CommandContext, options: never, args: string[]): Promise<Outcome>;
  }>;
}

export const commands: CommandRow[] = [
  {
    usage: 'init',
    summary: 'Find the locale files and write localoom.config.json',
    options: {
      '--url <url>': "the service's address",
      '--project <slug>': "the project's slug (default: from package.json or the folder)",
      '--source-locale <code>': 'the locale that the others are translated from',
      '--force': 'replace an existing config',
    },
    load: () => import('./commands/init.ts'),
  },
  {
    usage: 'push',
    summary: 'Send the locale files to the service',
    options: {
      '--dry-run': 'show what would change, and change nothing',
      '--prune': 'delete the keys that were removed from the files',
      '--prefer <side>': 'settle conflicts for "files" or "service"',
      '--overwrite-reviewed': 'replace reviewed texts that differ from the files',
      '--all': 'list every change and problem',
    },
    load: () => import('./commands/push.ts'),
  },
  {
    usage: 'pull',
    summary: "Write the service's texts into the locale files",
    options: {
      '--dry-run': 'show what would change, and change nothing',
      '--prune': 'remove the keys that the service has deleted',
      '--prefer <side>': 'settle conflicts for "files" or "service"',
      '--all': 'list every file and problem',
    },
    load: () => import('./commands/pull.ts'),
  },
  {
    usage: 'undo <import>',
    summary: 'Take back a push or an import, by its number',
    options: { '--dry-run': 'show what would change, and change nothing' },
    load: () => import('./commands/undo.ts'),
  },
  {
    usage: 'publish [locales...]',
    summary: 'Make a release of all locales, or of those named',
    load: () => import('./commands/publish.ts'),
  },
  {
    usage: 'check',
    summary: 'Check the locale files, without a service',
    options: {
      '--strict': 'fail on warnings too',
      '--github': 'print GitHub annotations (default in GitHub Actions)',
      '--all': 'list every problem',
    },
    load: () => import('./commands/check.ts'),
  },
  {
    usage: 'extract',
    summary: "List the keys in the app's sources, and add them to the files or the service",
    options: {
      '--write': "add new keys to the source locale's files",
      '--push': 'add new keys to the service',
      '--overwrite': 'also replace stored texts with the default texts',
      '--structure <kind>': 'write JSON and YAML "flat" or "nested" (default: as the file is)',
      '--dry-run': 'show what would change, and change nothing',
      '--all': 'list every key and problem',
    },
    load: () => import('./commands/extract.ts'),
  },
  {
    usage: 'types',
    summary: 'Write TypeScript declarations of the keys and their arguments',
    options: { '--check': 'write nothing, and fail if the file is out of date' },
    load: () => import('./commands/types.ts'),
  },
];
