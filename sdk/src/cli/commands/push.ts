import {
  type Config,
  findFiles,
  loadConfig,
  type LocalFile,
  readCatalog,
} from '../../config/index.ts';
import { connect, findProject, type ImportOptions, type Service } from '../../service/index.ts';
import { type CommandContext, EXIT, type Outcome } from '../command.ts';
import { noFiles, unusableFiles } from '../local-files.ts';
import { bySeverity, rebase, rebased } from '../problem-lines.ts';
import { checkSide } from '../sync/conflicts.ts';
import { previewFirstPush } from '../sync/first-push.ts';
import { type Lock, readLock, writeLock } from '../sync/lock-file.ts';
import {
  assertSameSource,
  createProject,
  settingDifferences,
  settleFallbacks,
} from '../sync/project-settings.ts';
import { printPush, type PushResult } from '../sync/push-report.ts';
import { uploadChanged } from '../sync/upload-changed.ts';

interface PushOptions extends ImportOptions {
  all?: boolean;
}

interface Push extends CommandContext {
  config: Config;
  service: Service;
  files: LocalFile[];
  lock: Lock;
  options: PushOptions;
}

export async function run(context: CommandContext, options: PushOptions): Promise<Outcome> {
  const { terminal, cwd } = context;
  checkSide(options.prefer);
  const config = await loadConfig(context);
  const service = connect(config);
  const { files, problems } = await findFiles(config);
  const { errors, warnings } = bySeverity(problems);
  if (errors.length > 0) throw unusableFiles(config, cwd, errors);
  if (files.length === 0) throw noFiles(config, cwd, warnings);

  const lock = await readLock(config, cwd);
  const pushed = await push({ ...context, config, service, files, lock, options });
  const result: PushResult = {
    ...pushed,
    files: pushed.files.map((file) => ({ ...file, path: rebase(file.path, config.root, cwd) })),
    problems: rebased([...warnings, ...pushed.problems], config.root, cwd),
  };
  printPush(terminal, result, options.all);
  return { result, exitCode: result.counts.conflicts > 0 ? EXIT.findings : EXIT.success };
}

async function push(job: Push): Promise<PushResult> {
  const { config, service, terminal, options } = job;
  const project = await findProject(service);
  if (project) {
    assertSameSource(service, project, config);
  } else {
    // Read first, so that a bad file leaves no empty project behind.
    const catalog = await readCatalog(config, {
      onProgress: (done) => terminal.progress('Reading files', done),
    });
    if (catalog.failures.length > 0) throw unusableFiles(config, job.cwd, catalog.failures);
    if (options.dryRun) {
      const preview = previewFirstPush(config, catalog);
      const created = { ...preview.created, project: true };
      return { project: service.slug, ...preview, created, differences: [] };
    }
    await createProject(service, config);
  }

  const { bases = [], ...imported } = await uploadChanged(job);
  if (!options.dryRun) await writeLock(job.lock, bases);
  const fallbacks = await settleFallbacks(service, config, {
    imported: imported.created.locales,
    dryRun: options.dryRun,
  });
  const locales = [...imported.created.locales, ...fallbacks.created];
  return {
    project: service.slug,
    ...imported,
    created: { ...imported.created, locales, project: !project },
    differences: [
      ...(project ? settingDifferences(project, config) : []),
      ...fallbacks.differences,
    ],
  };
}
