import { detectFormat, linksToOtherFiles } from '../../../../core/formats/index.ts';
import { unlessFaulty } from '../../../../core/formats/problems.ts';
import { type Config, inputsOf, type LocalFile } from '../../config/index.ts';
import {
  findKnownFiles,
  type ImportOptions,
  type ImportResult,
  pushFiles,
  type Service,
  ServiceError,
} from '../../service/index.ts';
import type { CommandContext } from '../command.ts';
import { unusableFiles } from '../local-files.ts';
import { count } from '../terminal.ts';
import { idsIn, type Lock } from './lock-file.ts';

interface Upload extends CommandContext {
  config: Config;
  service: Service;
  files: LocalFile[];
  lock: Lock;
  options: ImportOptions;
}

/** Sends the files that the service does not have yet, and answers as if it had sent all. */
export async function uploadChanged(upload: Upload): Promise<ImportResult> {
  const { config, service, files, terminal, options } = upload;
  const read = await inputsOf(config, files);
  if (read.failures.length > 0) throw unusableFiles(config, upload.cwd, read.failures);
  // Settled here, since the service may see too few of the files to tell their dialect.
  const inputs = [...read.inputs.values()].map((input) => {
    return { ...input, format: unlessFaulty(input, detectFormat)?.name ?? input.format };
  });
  const bases = idsIn(upload.lock);
  // Only all files together tell which keys are gone.
  const sendsAll = options.prune || bases.length === 0;
  const pushed = sendsAll ? [] : await findKnownFiles(service, inputs, bases);
  const pushedPaths = new Set(pushed.map(({ path }) => path));
  // A link stands for a text of another file, and changes with it.
  const hasNews = pushed.length < inputs.length;
  const changed = inputs.filter(
    ({ path, content }) => !pushedPaths.has(path) || (hasNews && linksToOtherFiles(content)),
  );
  const changedPaths = new Set(changed.map(({ path }) => path));
  const known = pushed.filter(({ path }) => !changedPaths.has(path));

  let result = nothingNew(options);
  if (changed.length > 0) {
    terminal.progress(`Sending ${count(changed.length, 'file')}`);
    result = await pushFiles(service, changed, bases, options).catch((error: unknown) => {
      const namesFiles = error instanceof ServiceError && error.problems.length > 0;
      throw namesFiles ? unusableFiles(config, upload.cwd, error.problems) : error;
    });
  }
  for (const { texts, ...file } of known) {
    result.files.push(file);
    result.counts.unchanged += texts;
  }
  return result;
}

function nothingNew({ dryRun = false }: ImportOptions): ImportResult {
  const written = { added: 0, changed: 0, removed: 0, broken: 0 };
  return {
    id: null,
    dryRun,
    created: { locales: [], namespaces: [], keys: 0 },
    counts: { ...written, unchanged: 0, untranslated: 0, behind: 0, conflicts: 0 },
    files: [],
    changes: [],
    omittedChanges: 0,
    problems: [],
    omittedProblems: 0,
  };
}
