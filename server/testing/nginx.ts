import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, readFile, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { lacks } from '../../core/formats/testing/programs.ts';
import { packageRoot } from '../platform/paths.ts';
import { afterFile, temporaryFolder } from './cleanup.ts';

/** For `test.skipIf`. */
export const withoutNginx = (): boolean => lacks('nginx');

const TEMPORARY_KINDS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** deploy/nginx.conf, with only its port, its upstream and its cache folder changed. */
async function siteConfig(folder: string, port: number, serverUrls: string[]): Promise<string> {
  const replacements = {
    'listen 80;': `listen 127.0.0.1:${port};`,
    'server server:4000;': serverUrls.map((url) => `server ${new URL(url).host};`).join(' '),
    '/var/cache/nginx/localoom': join(folder, 'cache'),
  };
  let config = await readFile(join(packageRoot, 'deploy', 'nginx.conf'), 'utf8');
  for (const [before, after] of Object.entries(replacements)) {
    if (!config.includes(before)) throw new Error(`deploy/nginx.conf lacks "${before}".`);
    config = config.replace(before, after);
  }
  return config;
}

/** Runs deploy/nginx.conf in front of the servers until the test file ends, and gives its URL. */
export async function startNginx(serverUrls: string[]): Promise<string> {
  const folder = await temporaryFolder();
  // Started by root, its workers run as another user.
  await chmod(folder, 0o755);
  const port = await freePort();
  await writeFile(join(folder, 'site.conf'), await siteConfig(folder, port, serverUrls));
  const paths = TEMPORARY_KINDS.map((kind) => `${kind}_temp_path ${kind};`).join(' ');
  const main = `daemon off; pid nginx.pid; events {} http { access_log off; ${paths} include site.conf; }`;
  await writeFile(join(folder, 'nginx.conf'), main);

  const nginx = spawn('nginx', ['-p', folder, '-c', join(folder, 'nginx.conf'), '-e', 'stderr'], {
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let output = '';
  nginx.stderr.setEncoding('utf8').on('data', (text: string) => (output += text));
  await once(nginx, 'spawn');
  const ended = once(nginx, 'close');
  afterFile(() => (nginx.kill('SIGTERM'), ended));

  // It writes this file once it listens.
  while (!(await readFile(join(folder, 'nginx.pid')).catch(() => undefined))) {
    if (nginx.exitCode !== null) throw new Error(`nginx did not start:\n${output}`);
    await delay(20);
  }
  return `http://127.0.0.1:${port}`;
}
