import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { type AddressInfo, connect, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartError } from '../errors.ts';
import { type Cluster, DATABASE_USER, openCluster } from './cluster.ts';
import { type GuardedProcess, runGuarded } from './guard.ts';

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

interface Options {
  /** Postgres settings, on top of ours. */
  settings?: Record<string, string>;
  /** Where to look for an installed Postgres, instead of the usual places. */
  places?: string[];
  /** Called when Postgres has ended by itself and cannot be started again. */
  onLost?: (error: Error) => void;
}

interface Holder {
  state: 'running' | 'stopping' | 'dead';
  port: number;
}

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  shared_buffers: '32MB',
  work_mem: '16MB',
  // Fewer helper processes, for a smaller idle footprint.
  max_logical_replication_workers: '0',
  // The log may be shown, and statements hold users' data.
  log_min_error_statement: 'panic',
  log_checkpoints: 'off',
  // Compiling a query costs more time and memory than ours gain from it.
  jit: 'off',
};
const SETTINGS_SINCE_18 = { io_method: 'sync' };

/** How long an earlier Postgres gets to notice that its server is gone, and then to stop. */
const NOTICE_MS = 2000;
const STOP_MS = 60_000;

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function lockFileOf(cluster: Cluster): string {
  return join(cluster.folder, 'postmaster.pid');
}

function urlOf(cluster: Cluster, port: number): string {
  return `postgres://${DATABASE_USER}:${cluster.password}@127.0.0.1:${port}/postgres`;
}

/** The Postgres that holds the folder's lock file. */
async function holderOf(cluster: Cluster): Promise<Holder> {
  const lines = (await readFile(lockFileOf(cluster), 'utf8').catch(() => '')).split('\n');
  const status = await readFile(`/proc/${lines[0]}/status`, 'utf8').catch(() => '');
  const port = Number(lines[3]);
  // Postgres takes a killed process that nobody has reaped, as in many containers, for a live one.
  if (/^State:\s+Z/m.test(status)) return { state: 'dead', port };
  return { state: lines[7]?.trim() === 'ready' ? 'running' : 'stopping', port };
}

/** The URL of the Postgres that a running server has started in this folder, if there is one. */
export async function findEmbeddedPostgres(dataDir: string): Promise<string | undefined> {
  const cluster = await openCluster(dataDir);
  const { state, port } = await holderOf(cluster);
  if (state !== 'running') return undefined;

  // After a power cut, the lock file is still there.
  const socket = connect(port, '127.0.0.1');
  const isOpen = await once(socket, 'connect').catch(() => false);
  socket.destroy();
  return isOpen ? urlOf(cluster, port) : undefined;
}

async function launch(cluster: Cluster, command: string[]): Promise<GuardedProcess> {
  const began = Date.now();
  for (;;) {
    const postgres = runGuarded(command);
    if (await postgres.ready) return postgres;

    const log = await postgres.ended;
    const waited = Date.now() - began;
    const isHeld = /lock file .* already exists|shared memory block .* still in use/.test(log);
    if (!isHeld || waited > STOP_MS) {
      throw new StartError(`The embedded Postgres did not start:\n${log}`);
    }
    const { state } = await holderOf(cluster);
    if (state === 'dead') await rm(lockFileOf(cluster), { force: true });
    if (state === 'running' && waited > NOTICE_MS) {
      throw new StartError(
        `Another Localoom is already using the data folder ${dirname(cluster.folder)}. ` +
          'Stop it, or choose another LOCALOOM_DATA_DIR.',
      );
    }
    await sleep(200);
  }
}

/** Starts Postgres on a free loopback port, and starts it again should it end by itself. */
export async function startEmbeddedPostgres(
  dataDir: string,
  { settings, places, onLost }: Options = {},
): Promise<EmbeddedPostgres> {
  const cluster = await openCluster(dataDir, places);
  const ours = { ...SETTINGS, ...(cluster.binaries.version >= 18 && SETTINGS_SINCE_18) };
  const port = await freePort();
  const command = [
    join(cluster.binaries.folder, 'postgres'),
    ...['-D', cluster.folder],
    ...Object.entries({ ...ours, ...settings, port }).map(([key, value]) => `--${key}=${value}`),
  ];

  let isStopping = false;
  let current = launch(cluster, command);
  await current;

  async function keepRunning(): Promise<void> {
    for (;;) {
      const postgres = await current;
      await postgres.ended;
      if (isStopping) return;
      current = launch(cluster, command);
    }
  }
  keepRunning().catch((error: Error) => onLost?.(error));

  return {
    url: urlOf(cluster, port),
    async stop() {
      isStopping = true;
      const postgres = await current.catch(() => undefined);
      await postgres?.stop();
    },
  };
}
