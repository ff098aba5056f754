import { execFile } from 'node:child_process';
import { cp, readdir, readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { diffArrays } from 'diff';
import { decodeText } from '../../core/formats/encoding.ts';
import { CONFIG_FILE, loadConfig, readCatalog } from '../../sdk/src/config/index.ts';
import { packageRoot } from '../../server/platform/paths.ts';
import { temporaryFolder } from '../../server/testing/cleanup.ts';
import type { Installation } from './installation.ts';
import { median, milliseconds } from './measure.ts';

export interface RoundTrip {
  files: number;
  firstPush: number;
  idlePush: number;
  /** Each list names the files that break a promise. */
  changedByPull: string[];
  changedBeyondEdit: string[];
  differentFromScratch: string[];
}

type Contents = Map<string, Buffer>;

const MARK = 'Zq';

/** Takes a copy of a folder through init, push, edits and pulls, with the built command line. */
export async function roundTrip(
  installation: Installation,
  folder: string,
  slug: string,
): Promise<RoundTrip> {
  const { url, token } = installation.server;
  const env = { ...process.env, LOCALOOM_URL: url, LOCALOOM_TOKEN: token };
  const localoom = (cwd: string, ...args: string[]) =>
    promisify(execFile)(process.execPath, [join(packageRoot, 'sdk/dist/cli.js'), ...args], {
      cwd,
      env,
    });
  const [app, empty] = [await temporaryFolder(), await temporaryFolder()];
  await cp(folder, app, { recursive: true });
  await localoom(app, 'init', '--force', '--project', slug);

  const firstPush = await milliseconds(() => localoom(app, 'push'));
  const pushed = await contentsOf(app);
  const idlePushes: number[] = [];
  while (idlePushes.length < 3) idlePushes.push(await milliseconds(() => localoom(app, 'push')));
  await localoom(app, 'pull');
  const changedByPull = differing(pushed, await contentsOf(app));

  const edits = await editEachFile(installation, app, slug);
  await localoom(app, 'pull');
  const pulled = await contentsOf(app);
  const changedBeyondEdit = [...edits]
    .filter(([path, count]) => !changesOnly(count, pushed.get(path)!, pulled.get(path)!))
    .map(([path]) => path);

  await cp(join(app, CONFIG_FILE), join(empty, CONFIG_FILE));
  await localoom(empty, 'pull');
  const fromScratch = await contentsOf(empty);
  const differentFromScratch = differing(pulled, fromScratch).filter((path) => edits.has(path));
  const idlePush = median(idlePushes);
  return {
    files: edits.size,
    firstPush,
    idlePush,
    changedByPull,
    changedBeyondEdit,
    differentFromScratch,
  };
}

async function contentsOf(root: string): Promise<Contents> {
  const contents: Contents = new Map();
  for (const found of await readdir(root, { recursive: true, withFileTypes: true })) {
    const path = join(found.parentPath, found.name);
    if (found.isFile()) contents.set(relative(root, path), await readFile(path));
  }
  return contents;
}

function differing(before: Contents, after: Contents): string[] {
  const paths = new Set([...before.keys(), ...after.keys()]);
  return [...paths].filter((path) => !before.get(path)?.equals(after.get(path) ?? Buffer.of(0)));
}

/** Edits a text of each file through the API, and gives the number of edits by path. */
async function editEachFile(
  { call }: Installation,
  cwd: string,
  slug: string,
): Promise<Map<string, number>> {
  const { files, context } = await readCatalog(await loadConfig({ cwd }));
  const edits = new Map<string, number>();
  const edited = new Set<string>();
  for (const { path, contents } of files) {
    edits.set(path, 0);
    const section = contents.sections.findLast(({ repeatsSource }) => !repeatsSource);
    if (!section) continue;
    const { locale, namespace } = section;
    // A translated file may repeat its source text, so no key is edited in two locales.
    const isFree = (name: string) =>
      locale === context.sourceLocale || !edited.has(`${namespace} ${name}`);
    const texts = section.entries.filter(
      ({ name, text }) => isFree(name) && /^[^\n]*\p{L}/u.test(text ?? ''),
    );
    for (const { name, text } of texts.slice(texts.length >> 1)) {
      const query = new URLSearchParams({ namespace, name, locale });
      const { items } = await call<{ items: { id: string; translation?: { broken: boolean } }[] }>(
        'GET',
        `/projects/${slug}/keys?${query}`,
      );
      if (items[0]?.translation?.broken) continue;
      const changed = text!.includes('other {')
        ? text!.replace(/other \{(?!.*other \{)/, `$&${MARK}`)
        : MARK + text;
      await call('PUT', `/projects/${slug}/keys/${items[0]!.id}/translations/${locale}`, {
        text: changed,
      });
      if (locale === context.sourceLocale) edited.add(`${namespace} ${name}`);
      edits.set(path, 1);
      break;
    }
  }
  return edits;
}

/** Whether the edit arrived, and all changed lines lie within a few lines of it. */
function changesOnly(edits: number, before: Buffer, after: Buffer): boolean {
  if (edits === 0 || after.includes('PK\x03\x04')) return before.equals(after) === (edits === 0);
  const linesOf = (bytes: Buffer) => decodeText(bytes, 'latin1').text.split('\n');
  const changedAt: number[] = [];
  let line = 0;
  for (const { added, removed, count } of diffArrays(linesOf(before), linesOf(after))) {
    if (added || removed) changedAt.push(line, line + count);
    if (!removed) line += count;
  }
  return changedAt.length > 0 && Math.max(...changedAt) - Math.min(...changedAt) <= 10;
}
