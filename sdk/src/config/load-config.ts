import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { FileError } from '../../../core/formats/problems.ts';
import { parseConfig } from './parse-config.ts';
import { readBytes } from './read-bytes.ts';
import { type Config, ServiceUrl } from './schema.ts';

export const CONFIG_FILE = 'localoom.config.json';

export interface ConfigSearch {
  cwd?: string;
  /** The file to read. Without it, the nearest one from `cwd` upwards. */
  path?: string;
  env?: Record<string, string | undefined>;
}

/** Throws a `FileError` when there is no config or it has a fault. */
export async function loadConfig(search: ConfigSearch = {}): Promise<Config> {
  const { cwd = process.cwd(), env = process.env } = search;
  const path = search.path === undefined ? findConfig(cwd) : resolve(cwd, search.path);
  if (!path) {
    throw new FileError(
      'no-config',
      `There is no ${CONFIG_FILE} in this folder or above it. Run "localoom init" to write one.`,
    );
  }
  const shownPath = relative(cwd, path) || '.';
  const fields = parseConfig(await readBytes(path, shownPath), shownPath);
  return {
    ...fields,
    root: dirname(path),
    fileName: basename(path),
    // CI systems set a secret that is not defined to the empty string.
    url: env.LOCALOOM_URL ? serviceUrl(env.LOCALOOM_URL, 'LOCALOOM_URL') : fields.url,
    token: env.LOCALOOM_TOKEN?.trim() || undefined,
  };
}

export function findConfig(cwd: string): string | undefined {
  for (let folder = resolve(cwd); ; folder = dirname(folder)) {
    const path = join(folder, CONFIG_FILE);
    if (existsSync(path)) return path;
    if (folder === dirname(folder)) return undefined;
  }
}

/** Checks an address that comes from outside the config file. */
export function serviceUrl(text: string, setting: string): string {
  const parsed = ServiceUrl.safeParse(text);
  if (parsed.success) return parsed.data;
  throw new FileError('invalid-config', `${setting} ${parsed.error.issues[0]?.message}.`);
}
