import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { delimiter, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';
import { closedFolderOn } from './account.ts';

export interface Binaries {
  /** Holds `initdb` and `postgres`. */
  folder: string;
  /** The major version. */
  version: number;
}

export const OLDEST_VERSION = 15;

/** Debian and Ubuntu keep the server's programs off the PATH, in a folder for each version. */
const DEBIAN_HOME = '/usr/lib/postgresql';

/** Folders where a `pg_config` may lie, the preferred ones first. */
export async function usualPlaces(): Promise<string[]> {
  const versions = await readdir(DEBIAN_HOME).catch(() => []);
  const newestFirst = versions.sort((one, other) => Number(other) - Number(one));
  return [
    ...(process.env.PATH ?? '').split(delimiter).filter(isAbsolute),
    ...newestFirst.map((version) => join(DEBIAN_HOME, version, 'bin')),
  ];
}

async function inspect(place: string): Promise<Binaries | undefined> {
  const program = join(place, 'pg_config');
  if (!existsSync(program)) return undefined;
  const answer = await promisify(execFile)(program, ['--version', '--bindir', '--sharedir']).catch(
    () => undefined,
  );
  const [name = '', folder = '', shared = ''] = answer?.stdout.split('\n') ?? [];
  const version = Number(/\d+/.exec(name));
  const needed = [join(folder, 'initdb'), join(shared, 'extension', 'pg_trgm.control')];
  const isUsable = version >= OLDEST_VERSION && needed.every(existsSync) && !closedFolderOn(folder);
  return isUsable ? { folder, version } : undefined;
}

/** The machine's own Postgres servers that are new enough and have what the migrations need. */
export async function installedPostgres(places: string[]): Promise<Binaries[]> {
  const found = await Promise.all(places.map(inspect));
  return found.filter((binaries) => binaries !== undefined);
}
