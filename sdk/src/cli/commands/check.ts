import type { FileProblem } from '../../../../core/formats/index.ts';
import { checkCatalog, type Config, loadConfig, readCatalog } from '../../config/index.ts';
import { type CommandContext, EXIT, type Outcome } from '../command.ts';
import { githubAnnotation } from '../github-annotation.ts';
import { noFiles } from '../local-files.ts';
import { bySeverity, problemLines, rebased } from '../problem-lines.ts';
import { count } from '../terminal.ts';

interface CheckOptions {
  strict?: boolean;
  github?: boolean;
  all?: boolean;
}

export async function run(context: CommandContext, options: CheckOptions): Promise<Outcome> {
  const { terminal, cwd, env } = context;
  const config = await loadConfig(context);
  const catalog = await readCatalog(config, {
    onProgress: (done) => terminal.progress('Reading files', done),
  });
  if (catalog.files.length + catalog.failures.length === 0) {
    throw noFiles(config, cwd, catalog.problems);
  }
  terminal.progress('Checking messages');
  const { messages, problems: messageProblems } = checkCatalog(catalog, config.checks);
  const hasSource = catalog.locales.has(config.sourceLocale) || catalog.failures.length > 0;
  const found = [
    ...(hasSource ? [] : [missingSource(config)]),
    ...catalog.failures,
    ...catalog.problems,
    ...messageProblems,
  ];
  const { errors, warnings } = bySeverity(rebased(found, config.root, cwd));
  const problems = [...errors, ...warnings];

  if (options.github ?? env.GITHUB_ACTIONS === 'true') {
    for (const problem of rebased(problems, cwd, env.GITHUB_WORKSPACE || cwd)) {
      terminal.print(githubAnnotation(problem));
    }
  }
  for (const line of problemLines(problems, { all: options.all, hint: '--all lists them.' })) {
    terminal.print(line);
  }
  const files = catalog.files.length;
  const failed = errors.length > 0 || (options.strict && warnings.length > 0);
  terminal.print([
    `Checked ${count(messages, 'message')} in ${count(files, 'file')}: `,
    [
      failed ? 'red' : 'green',
      `${count(errors.length, 'error')}, ${count(warnings.length, 'warning')}.`,
    ],
  ]);
  return {
    result: { files, messages, errors: errors.length, warnings: warnings.length, problems },
    exitCode: failed ? EXIT.findings : EXIT.success,
  };
}

/** Without source texts, most checks would pass unseen. */
function missingSource({ sourceLocale }: Config): FileProblem {
  return {
    code: 'no-source-file',
    severity: 'error',
    message: `No file holds the source locale ${sourceLocale}. Correct "sourceLocale", or give its path as "source".`,
  };
}
