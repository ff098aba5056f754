import { cpSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, vi } from 'vitest';
import { type AppFolder, appFolder } from '../../sdk/src/cli/testing/app-folder.ts';
import { serveFolder } from '../../sdk/src/plugin/testing/static-server.ts';

const repository = resolve(import.meta.dirname, '../..');

type Env = { LOCALOOM_URL: string; LOCALOOM_TOKEN: string };

/** Pushes and publishes a copy of examples/react-vite. The plugin finds the service from then on. */
export async function connectExampleShop(env: Env): Promise<AppFolder> {
  const app = appFolder({}, env);
  cpSync(join(repository, 'examples/react-vite'), app.root, {
    recursive: true,
    filter: (path) => !/[\\/](dist|node_modules|\.localoom)$/.test(path),
  });
  symlinkSync(join(repository, 'node_modules'), join(app.root, 'node_modules'), 'junction');
  expect(await app.run('push')).toMatchObject({ code: 0 });
  expect(await app.run('publish')).toMatchObject({ code: 0 });
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  return app;
}

/** Also builds the copy, and serves it until the test ends. */
export async function deployExampleShop(env: Env) {
  const app = await connectExampleShop(env);
  vi.stubEnv('NODE_ENV', 'production');
  await build({ root: app.root, logLevel: 'error' });
  return { app, site: await serveFolder(join(app.root, 'dist')) };
}
