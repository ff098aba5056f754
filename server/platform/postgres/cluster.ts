import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { StartError } from '../errors.ts';
import { account, allowPassage, handOver, requireReachable } from './account.ts';
import { findBinaries } from './binaries.ts';
import type { Binaries } from './installed-postgres.ts';

export const DATABASE_USER = 'localoom';
const PASSWORD_FILE = 'localoom-password';

export interface Cluster {
  folder: string;
  password: string;
  binaries: Binaries;
}

/** Works in a folder of its own and renames the result, so that a crash leaves no half cluster. */
async function createCluster(binaries: string, dataDir: string, folder: string): Promise<void> {
  const workshop = await mkdtemp(join(dataDir, 'initdb-'));
  try {
    const draft = join(workshop, 'postgres');
    const passwordFile = join(workshop, PASSWORD_FILE);
    await writeFile(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    handOver(workshop);
    handOver(passwordFile);
    const options = [
      `--pgdata=${draft}`,
      `--username=${DATABASE_USER}`,
      `--pwfile=${passwordFile}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
      // With the C ctype, trigram search finds nothing in Russian or Chinese.
      `--lc-ctype=${process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8'}`,
    ];
    const env = { PATH: process.env.PATH, TZ: 'UTC' };
    await promisify(execFile)(join(binaries, 'initdb'), options, { ...account, cwd: '/', env });
    await rename(passwordFile, join(draft, PASSWORD_FILE));
    await rename(draft, folder).catch((error) => {
      const anotherStartWon = existsSync(folder);
      if (!anotherStartWon) throw error;
    });
  } finally {
    await rm(workshop, { recursive: true, force: true });
  }
}

/** The Postgres data in `dataDir`, created on first use. */
export async function openCluster(dataDir: string, places?: string[]): Promise<Cluster> {
  const folder = join(dataDir, 'postgres');
  const binaries = await findBinaries(folder, places);
  requireReachable(binaries.folder, 'install Localoom elsewhere');
  try {
    await mkdir(dataDir, { recursive: true });
    allowPassage(dataDir);
    requireReachable(dataDir, 'choose another LOCALOOM_DATA_DIR');
    if (!existsSync(folder)) await createCluster(binaries.folder, dataDir, folder);
    return { folder, binaries, password: await readFile(join(folder, PASSWORD_FILE), 'utf8') };
  } catch (error) {
    if (error instanceof StartError) throw error;
    throw new StartError(
      `The data folder ${dataDir} (LOCALOOM_DATA_DIR) cannot be used: ${(error as Error).message}`,
    );
  }
}
