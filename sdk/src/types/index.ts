import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Config } from '../config/index.ts';
import { declarationsOf, type SourceKey } from './declarations.ts';

export { declarationsOf, type SourceKey };

const FILE_NAME = 'localoom-messages.d.ts';

export interface WrittenTypes {
  path: string;
  keys: number;
  changed: boolean;
}

/** The config's `types`, or else a file where a tsconfig usually looks. */
export function typesPath({ root, types }: Config): string {
  if (types) return resolve(root, types);
  return join(root, existsSync(join(root, 'src')) ? 'src' : '', FILE_NAME);
}

/** Whether a development server keeps the declarations current. */
export function wantsTypes({ root, types }: Config): boolean {
  return types === undefined ? existsSync(join(root, 'tsconfig.json')) : types !== false;
}

/** Leaves a file that is current untouched, so that no watcher starts again. */
export async function writeTypes(
  config: Config,
  keys: SourceKey[],
  { dryRun = false } = {},
): Promise<WrittenTypes> {
  const path = typesPath(config);
  const text = declarationsOf(keys, config);
  const present = await readFile(path, 'utf8').catch(() => undefined);
  const changed = present?.replaceAll('\r\n', '\n') !== text;
  if (changed && !dryRun) {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);
  }
  return { path, keys: keys.length, changed };
}
