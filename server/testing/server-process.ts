import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { Environment } from '../platform/config.ts';
import { packageRoot } from '../platform/paths.ts';
import { afterFile, temporaryFolder } from './cleanup.ts';
import { createDatabase } from './databases.ts';

export interface ServerProcess {
  url: string;
  /** The admin token. */
  token: string;
  pid: number;
  /** Give it to another start, for the same data. */
  env: Environment;
  /** Everything that it has printed so far. */
  output(): string;
  /** Resolves to the exit code, once it has ended. */
  kill(signal: NodeJS.Signals): Promise<number | null>;
  stop(): Promise<number | null>;
}

async function chooseStorage(env: Environment): Promise<Environment> {
  if (env.DATABASE_URL || env.LOCALOOM_DATA_DIR) return {};
  if (process.env.LOCALOOM_TEST_POSTGRES) return { DATABASE_URL: await createDatabase() };
  return { LOCALOOM_DATA_DIR: await temporaryFolder() };
}

/**
 * The service as a real process, from its sources or, with `built`, as `npm start` runs it.
 * Rejects with its output when it does not start.
 */
export async function startServerProcess(
  given: Environment = {},
  { built = false } = {},
): Promise<ServerProcess> {
  const token = given.LOCALOOM_ADMIN_TOKEN ?? randomUUID();
  const env = { PORT: '0', LOCALOOM_ADMIN_TOKEN: token, ...(await chooseStorage(given)), ...given };
  const entry = built ? ['dist/server/main.js'] : ['--import', 'tsx', 'server/main.ts'];
  const child = spawn(process.execPath, entry, {
    cwd: packageRoot,
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const ended = once(child, 'close').then(() => child.exitCode);

  function kill(signal: NodeJS.Signals): Promise<number | null> {
    child.kill(signal);
    return ended;
  }
  afterFile(() => kill('SIGTERM'));

  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output += text;
        const address = /Localoom is listening on (http[^\s"]+)[\s"]/.exec(output)?.[1];
        if (address) resolve(address);
      });
    }
    void ended.then((code) => reject(new Error(`The server ended with ${code}:\n${output}`)));
  });

  const pid = child.pid as number;
  return { url, token, pid, env, output: () => output, kill, stop: () => kill('SIGTERM') };
}
