import { cpSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, vi } from 'vitest';
import { appFolder } from '../../sdk/src/cli/testing/app-folder.ts';
import { serveFolder } from '../../sdk/src/plugin/testing/static-server.ts';

const repository = resolve(import.meta.dirname, '../..');

/** Pushes, publishes and builds a copy of examples/react-vite, and serves it until the test ends. */
export async function deployExampleShop(env: { LOCALOOM_URL: string; LOCALOOM_TOKEN: string }) {
  const app = appFolder({}, env);
  cpSync(join(repository, 'examples/react-vite'), app.root, {
    recursive: true,
    filter: (path) => !/[\\/](dist|node_modules|\.localoom)$/.test(path),
  });
  symlinkSync(join(repository, 'node_modules'), join(app.root, 'node_modules'), 'junction');
  expect(await app.run('push')).toMatchObject({ code: 0 });
  expect(await app.run('publish')).toMatchObject({ code: 0 });
  for (const [name, value] of Object.entries({ ...env, NODE_ENV: 'production' }))
    vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  await build({ root: app.root, logLevel: 'error' });
  return { app, site: await serveFolder(join(app.root, 'dist')) };
}
