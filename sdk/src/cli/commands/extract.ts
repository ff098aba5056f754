import { resolve } from 'node:path';
import type { FileProblem } from '../../../../core/formats/index.ts';
import {
  type Config,
  entriesOf,
  type LocalCatalog,
  loadConfig,
  readCatalog,
} from '../../config/index.ts';
import { collectKeys, type ExtractedKey, type Project } from '../../extract/collect-keys.ts';
import {
  formatNameOf,
  mergeIntoFiles,
  sourceFileOf,
  type Structure,
} from '../../extract/merge-files.ts';
import { isTaken, lacksText, statusOf } from '../../extract/merge-rules.ts';
import { type ExtractResult, printExtract } from '../extract-report.ts';
import { type Scan, scanSources, sourcePatterns } from '../../extract/scan-sources.ts';
import { pushKeys, readStoredKeys, type StoredKeys } from '../../extract/service-keys.ts';
import { connect, findProject, type Service } from '../../service/index.ts';
import { type CommandContext, CommandError, EXIT, type Outcome } from '../command.ts';
import { unusableFiles } from '../local-files.ts';
import { bySeverity, rebase, rebased } from '../problem-lines.ts';
import { assertSameSource, createProject } from '../sync/project-settings.ts';
import { writeAtomically } from '../write-atomically.ts';

interface ExtractOptions {
  write?: boolean;
  push?: boolean;
  overwrite?: boolean;
  structure?: Structure;
  dryRun?: boolean;
  all?: boolean;
}

export async function run(context: CommandContext, options: ExtractOptions): Promise<Outcome> {
  const { terminal, cwd } = context;
  const { overwrite, structure, dryRun = false } = options;
  checkOptions(options);
  const config = await loadConfig(context);
  const { sourceLocale } = config;
  const service = options.push ? connect(config) : undefined;

  const scan = await scanSources(config, (done) => terminal.progress('Reading sources', done));
  if (scan.files === 0) {
    const message = `No source file matches ${sourcePatterns(config).join(', ')} in ${config.root}. Check "sources" in the config.`;
    throw new CommandError('no-sources', message);
  }
  const catalog = await readCatalog(config, { locales: [] });
  if (catalog.failures.length > 0) throw unusableFiles(config, cwd, catalog.failures);
  const stored = service && (await openProject(service, config, dryRun));
  const { keys, dynamic, problems } = await collectKeys(
    scan.mentions,
    projectOf(config, catalog, scan, stored),
  );
  const status = (key: ExtractedKey) =>
    statusOf(
      key,
      stored
        ? stored.get(key.namespace)?.get(key.name)?.source
        : entriesOf(catalog, sourceLocale, key.namespace).get(key.name)?.entry.text,
    );

  const taken = options.write ? keys.filter((key) => isTaken(key, status(key), overwrite)) : [];
  const merged = await mergeIntoFiles({ config, catalog, structure }, taken);
  for (const { path, content } of dryRun ? [] : merged.files) {
    await writeAtomically(resolve(config.root, path), content);
  }
  const onProgress = (done: { done: number; total: number }) =>
    terminal.progress('Sending keys', done);
  const sent =
    service &&
    stored &&
    (await pushKeys({ service, stored, sourceLocale, overwrite, dryRun, onProgress }, keys));

  const fromHere = <Item extends { file: string }>(item: Item): Item => ({
    ...item,
    file: rebase(item.file, config.root, cwd),
  });
  const result: ExtractResult = {
    sources: scan.files,
    keys: keys.map((key) => ({
      namespace: key.namespace,
      name: key.name,
      text: key.hasDefault ? key.source.text : null,
      description: key.description ?? null,
      status: status(key),
      locations: key.locations.map(fromHere),
    })),
    dynamic: dynamic.map(fromHere),
    dryRun,
    files: merged.files.map(({ content, ...file }) => ({
      ...file,
      path: rebase(file.path, config.root, cwd),
    })),
    pushed: sent?.pushed ?? null,
    problems: rebased(
      [
        ...scan.problems,
        ...problems,
        ...merged.problems,
        ...taken.filter(lacksText).map(noText),
        ...(sent?.problems ?? []),
      ],
      config.root,
      cwd,
    ),
  };
  printExtract(terminal, result, options);
  const hasErrors = bySeverity(result.problems).errors.length > 0;
  return { result, exitCode: hasErrors ? EXIT.findings : EXIT.success };
}

function checkOptions({ write, push, overwrite, structure }: ExtractOptions): void {
  const refuse = (message: string): never => {
    throw new CommandError('usage', message);
  };
  if (write && push) refuse('Use --write and then "localoom push", or --push alone.');
  if (overwrite && !write && !push) refuse('--overwrite needs --write or --push.');
  if (structure === undefined) return;
  if (!write) refuse('--structure needs --write.');
  if (!['flat', 'nested'].includes(structure)) refuse('--structure must be "flat" or "nested".');
}

async function openProject(service: Service, config: Config, dryRun: boolean): Promise<StoredKeys> {
  const project = await findProject(service);
  if (project) assertSameSource(service, project, config);
  else if (!dryRun) await createProject(service, config);
  return project ? readStoredKeys(service) : new Map();
}

function projectOf(
  config: Config,
  catalog: LocalCatalog,
  { i18next }: Scan,
  stored?: StoredKeys,
): Project {
  const local = catalog.locales.get(config.sourceLocale) ?? new Map();
  const known = stored?.size ? stored : local;
  return {
    known,
    i18next,
    context: catalog.context,
    takes: (namespace) =>
      config.files.length === 0 ||
      known.has(namespace) ||
      sourceFileOf(config, catalog, namespace) !== undefined,
    formatOf(namespace) {
      const file = sourceFileOf(config, catalog, namespace);
      return file && formatNameOf(catalog, file);
    },
  };
}

function noText({ name: key, namespace, locations }: ExtractedKey): FileProblem {
  const message =
    'The code gives no default text, so the name stands in. Write the text in the file.';
  return { code: 'no-text', severity: 'warning', message, ...locations[0], key, namespace };
}
