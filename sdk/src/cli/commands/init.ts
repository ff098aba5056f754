import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { quoted } from '../../../../core/formats/index.ts';
import { canonicalLocale } from '../../../../core/locale/index.ts';
import { changedByIcu } from '../../config/detect/changed-by-icu.ts';
import { detectConfig } from '../../config/detect/detect-config.ts';
import { CONFIG_FILE, serviceUrl } from '../../config/load-config.ts';
import { type CommandContext, CommandError, type Outcome } from '../command.ts';
import { problemLines, rebased } from '../problem-lines.ts';
import { count } from '../terminal.ts';
import { writeAtomically } from '../write-atomically.ts';

interface InitOptions {
  url?: string;
  project?: string;
  sourceLocale?: string;
  force?: boolean;
}

export async function run(context: CommandContext, options: InitOptions): Promise<Outcome> {
  const { terminal, cwd, env } = context;
  const path = resolve(cwd, context.path ?? CONFIG_FILE);
  const file = relative(cwd, path);
  if (existsSync(path) && !options.force) {
    throw new CommandError('config-exists', `${file} exists already. --force replaces it.`);
  }
  const url = options.url ?? env.LOCALOOM_URL;
  const given = {
    url: url ? serviceUrl(url, options.url ? '--url' : 'LOCALOOM_URL') : undefined,
    project: options.project || undefined,
    sourceLocale: localeOption(options.sourceLocale),
  };

  terminal.progress('Looking for locale files');
  const { config, catalog, leftOut, renamed, usesSvelteI18n } = await detectConfig(
    dirname(path),
    given,
  );
  await writeAtomically(path, `${JSON.stringify(config, null, 2)}\n`);

  const changed = usesSvelteI18n ? changedByIcu(catalog) : [];
  const problems = rebased(
    [...catalog.failures, ...catalog.problems, ...changed],
    dirname(path),
    cwd,
  );
  const locales = [...catalog.locales.keys()];
  const patterns = config.files.map((entry) => entry.path);
  for (const line of problemLines(problems, { hint: '--json lists them.' })) terminal.print(line);
  terminal.print(
    locales.length > 0
      ? `Found ${count(catalog.files.length, 'file')} in ${count(locales.length, 'locale')}:`
      : 'Found no locale files. The config expects them as:',
  );
  for (const pattern of patterns) terminal.print(`  ${pattern}`);
  for (const { path: pattern, namespace } of renamed) {
    terminal.print(`${pattern} has the namespace "${namespace}", to keep its keys apart.`);
  }
  for (const entry of leftOut) {
    terminal.print(
      `Left out ${entry.path}, whose namespaces are taken: give it a project of its own.`,
    );
  }
  terminal.print([
    ['green', `Wrote ${file}`],
    `, with ${config.sourceLocale} as the source locale.`,
  ]);
  terminal.print(
    config.url
      ? 'Next: set LOCALOOM_TOKEN and run "localoom push".'
      : 'Next: run "localoom check", or add the service\'s "url" and run "localoom push".',
  );
  return { result: { file, config, locales, leftOut, problems } };
}

function localeOption(spelling: string | undefined): string | undefined {
  if (spelling === undefined) return undefined;
  const code = canonicalLocale(spelling);
  if (code) return code;
  throw new CommandError('usage', `--source-locale: ${quoted(spelling)} is no locale code.`);
}
