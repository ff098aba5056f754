import { resolve } from 'node:path';
import { loadConfig, readCatalog } from '../../config/index.ts';
import {
  connect,
  exportTexts,
  getProject,
  listLocales,
  listNamespaces,
  type Service,
} from '../../service/index.ts';
import type { CommandContext, Outcome } from '../command.ts';
import { noFiles, unusableFiles } from '../local-files.ts';
import { problemLines, rebase, rebased } from '../problem-lines.ts';
import { placeTexts, type Texts } from '../sync/place-texts.ts';
import { assertSameSource } from '../sync/project-settings.ts';
import { type FileUpdate, updateFile } from '../sync/update-file.ts';
import { count, type Terminal } from '../terminal.ts';
import { writeAtomically } from '../write-atomically.ts';

const PARALLEL_REQUESTS = 4;
const MAX_LISTED_FILES = 30;

type PulledFile = Omit<FileUpdate, 'content' | 'problems'>;

export async function run(
  context: CommandContext,
  { dryRun = false }: { dryRun?: boolean },
): Promise<Outcome> {
  const { terminal, cwd } = context;
  const config = await loadConfig(context);
  const service = connect(config);
  if (config.files.length === 0) throw noFiles(config, cwd, []);
  assertSameSource(service, await getProject(service), config);

  const remote = await fetchTexts(service, terminal);
  // Read after the download, so that an edit saved in the meantime is in the layout.
  const catalog = await readCatalog(config, {
    onProgress: (done) => terminal.progress('Reading files', done),
  });
  if (catalog.failures.length > 0) throw unusableFiles(config, cwd, catalog.failures);
  const placed = placeTexts(config, catalog, remote);

  // Every file is ready before the first is written, so a refusal leaves all as they were.
  const updates: FileUpdate[] = [];
  for (const file of placed.files) {
    const update = await updateFile(catalog, file);
    if (update) updates.push(update);
  }
  if (!dryRun) {
    for (const { path, content } of updates) {
      await writeAtomically(resolve(config.root, path), content);
    }
  }

  const found = [...placed.problems, ...updates.flatMap((update) => update.problems)];
  const problems = rebased(found, config.root, cwd);
  const files = updates.map(({ path, created, added, changed }): PulledFile => {
    return { path: rebase(path, config.root, cwd), created, added, changed };
  });
  for (const line of problemLines(problems)) terminal.print(line);
  printFiles(terminal, files, dryRun);
  return { result: { project: service.slug, dryRun, files, problems } };
}

async function fetchTexts(service: Service, terminal: Terminal): Promise<Texts[]> {
  const [locales, namespaces] = await Promise.all([listLocales(service), listNamespaces(service)]);
  const all = locales.flatMap(({ code }) =>
    namespaces.map(({ name }): Texts => ({ locale: code, namespace: name, byName: new Map() })),
  );
  const waiting = [...all];
  let done = 0;
  async function work(): Promise<void> {
    for (let texts = waiting.pop(); texts; texts = waiting.pop()) {
      terminal.progress('Fetching texts', { done, total: all.length });
      texts.byName = await exportTexts(service, texts);
      done++;
    }
  }
  try {
    await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, work));
  } finally {
    // After a failure, the other workers stop too.
    waiting.length = 0;
  }
  return all;
}

function printFiles(terminal: Terminal, files: PulledFile[], dryRun: boolean): void {
  for (const { path, created, added, changed } of files.slice(0, MAX_LISTED_FILES)) {
    const what = created ? `new, ${count(added, 'text')}` : `${added} added, ${changed} changed`;
    terminal.print([path, ['dim', `  ${what}`]]);
  }
  const hidden = files.length - MAX_LISTED_FILES;
  if (hidden > 0) terminal.print([['dim', `… and ${count(hidden, 'more file')}.`]]);
  const summary =
    files.length === 0
      ? 'The files are up to date.'
      : `${dryRun ? 'Would write' : 'Wrote'} ${count(files.length, 'file')}.`;
  terminal.print([['green', summary]]);
}
