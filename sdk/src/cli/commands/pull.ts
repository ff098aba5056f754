import { resolve } from 'node:path';
import type { Side } from '../../../../core/sync/index.ts';
import { loadConfig, readCatalog } from '../../config/index.ts';
import { connect, getProject, storeBases } from '../../service/index.ts';
import { type CommandContext, EXIT, type Outcome } from '../command.ts';
import { noFiles, unusableFiles } from '../local-files.ts';
import { rebase, rebased } from '../problem-lines.ts';
import { fetchAbsentFiles } from '../sync/absent-files.ts';
import { checkSide } from '../sync/conflicts.ts';
import { fetchTexts } from '../sync/fetch-texts.ts';
import { readLock, writeLock } from '../sync/lock-file.ts';
import { planPull } from '../sync/plan-pull.ts';
import { assertSameSource } from '../sync/project-settings.ts';
import { printPull, type PullResult } from '../sync/pull-report.ts';
import { writeAtomically } from '../write-atomically.ts';

interface PullOptions {
  dryRun?: boolean;
  prune?: boolean;
  prefer?: Side;
  all?: boolean;
}

export async function run(context: CommandContext, options: PullOptions): Promise<Outcome> {
  const { terminal, cwd } = context;
  const { dryRun = false, prune, prefer } = options;
  checkSide(prefer);
  const config = await loadConfig(context);
  const service = connect(config);
  if (config.files.length === 0) throw noFiles(config, cwd, []);
  const lock = await readLock(config, cwd);
  assertSameSource(service, await getProject(service), config);

  const remote = await fetchTexts(service, { lock, terminal, sourceLocale: config.sourceLocale });
  const absentFiles = await fetchAbsentFiles(service, config, remote);
  // Read after the download, so that an edit saved in the meantime is not overwritten.
  const catalog = await readCatalog(config, {
    absentFiles,
    onProgress: (done) => terminal.progress('Reading files', done),
  });
  if (catalog.failures.length > 0) throw unusableFiles(config, cwd, catalog.failures);
  const absent = new Set(absentFiles.map(({ path }) => path));
  const plan = await planPull(config, lock, { catalog, remote, absent, prune, prefer });

  if (!dryRun) {
    await storeBases(
      service,
      plan.bases.filter(({ id }) => id !== undefined),
    );
    for (const { path, content } of plan.files) {
      await writeAtomically(resolve(config.root, path), content);
    }
    await writeLock(lock, plan.bases);
  }

  const result: PullResult = {
    project: service.slug,
    dryRun,
    files: plan.files.map(({ path, created, added, changed, removed }) => {
      return { path: rebase(path, config.root, cwd), created, added, changed, removed };
    }),
    counts: plan.counts,
    problems: rebased(plan.problems, config.root, cwd),
  };
  printPull(terminal, result, options.all);
  return { result, exitCode: plan.counts.conflicts > 0 ? EXIT.findings : EXIT.success };
}
