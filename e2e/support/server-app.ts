import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import type { Page } from 'playwright-core';
import { onTestFinished, vi } from 'vitest';
import { appFolder, type AppFolder } from '../../sdk/src/cli/testing/app-folder.ts';

const repository = resolve(import.meta.dirname, '../..');

type Env = Record<string, string>;

/** A copy of one of the repository's apps, with the repository's packages. */
export function copyApp(folder: string, env: Env): AppFolder {
  const app = appFolder({}, env);
  cpSync(join(repository, folder), app.root, {
    recursive: true,
    filter: (path) => !/[\\/](build|dist|node_modules|\.localoom|\.svelte-kit)$/.test(path),
  });
  // Each by itself, since tools write their caches into this folder.
  mkdirSync(join(app.root, 'node_modules'));
  for (const name of readdirSync(join(repository, 'node_modules'))) {
    if (name.startsWith('.')) continue;
    symlinkSync(join(repository, 'node_modules', name), join(app.root, 'node_modules', name));
  }
  return app;
}

/** In a process of its own, because SvelteKit reads the working directory. */
export async function viteBuild({ root }: AppFolder, env: Env, args: string[] = []): Promise<void> {
  await promisify(execFile)(process.execPath, ['node_modules/vite/bin/vite.js', 'build', ...args], {
    cwd: root,
    env: { PATH: process.env.PATH, ...env },
  });
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Runs a built server until the test ends, and gives its origin. */
export async function startServer(
  { root }: AppFolder,
  script: string,
  env: Env = {},
): Promise<string> {
  const PORT = `${await freePort()}`;
  const ORIGIN = `http://127.0.0.1:${PORT}`;
  const server = spawn(process.execPath, [script], {
    cwd: root,
    env: { ...env, PORT, ORIGIN, HOST: '127.0.0.1' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  onTestFinished(() => void server.kill('SIGKILL'));
  await vi.waitFor(() => fetch(ORIGIN), { timeout: 30_000, interval: 100 });
  return ORIGIN;
}

/** What a page writes to the console, and which messages it downloads. */
export function watchPage(page: Page): { warnings: string[]; downloads: string[] } {
  const seen = { warnings: [] as string[], downloads: [] as string[] };
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) seen.warnings.push(message.text());
  });
  page.on('request', (request) => {
    const [path] =
      /\/(?:chunks\/[\w-]+|bundles|compiled\/.+)\/[^/]+\.json$/.exec(request.url()) ?? [];
    if (path) seen.downloads.push(path);
  });
  return seen;
}
