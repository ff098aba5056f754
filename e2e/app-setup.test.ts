import { symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';
import { appFolder } from '../sdk/src/cli/testing/app-folder.ts';
import { serveFolder } from '../sdk/src/plugin/testing/static-server.ts';
import { withoutChromium } from './support/chromium.ts';
import { button, choose, copiedText } from './support/dashboard.ts';
import { installationWithShop } from './support/team.ts';

const KINDS = [
  'React with Vite',
  'Svelte with Vite',
  'Any app with Vite',
  'Any app with webpack',
  'Without the plugin',
];

async function buildWithWebpack(root: string): Promise<void> {
  const { default: config } = await import(join(root, 'webpack.config.js'));
  const stats = await promisify(webpack)({
    ...config,
    context: root,
    mode: 'production',
    output: { path: join(root, 'dist') },
  });
  expect(stats.compilation.errors).toEqual([]);
  writeFileSync(
    join(root, 'dist/index.html'),
    '<body><script src="runtime.js"></script><script src="main.js"></script>',
  );
}

test.skipIf(withoutChromium)(
  'what App set-up offers, pasted as it is, shows a message',
  { timeout: 300_000 },
  async () => {
    const { server, page, shop } = await installationWithShop();
    await shop('POST', '/keys', { name: 'title', namespace: 'home', source: 'Fine books' });
    await shop('POST', '/releases', {});
    await page.goto(`${server.url}/projects/shop/app-setup`);
    await button(page, 'New token').click();
    await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill('Build');
    await button(page, 'Create token').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    const [, token = ''] = /LOCALOOM_TOKEN=(\S+)/.exec(await copiedText(page, 'Commands')) ?? [];
    vi.stubEnv('LOCALOOM_TOKEN', token);
    vi.stubEnv('NODE_ENV', 'production');
    onTestFinished(() => void vi.unstubAllEnvs());
    const config = await copiedText(page, 'Config file');
    const visitor = await page.context().newPage();

    for (const kind of KINDS) {
      await choose(page, 'Kind of app', kind);
      await page.getByRole('button', { name: `${kind} Kind of app` }).waitFor();
      const hasPlugin = kind !== 'Without the plugin';
      const isSvelte = kind.includes('Svelte');
      const isWebpack = kind.includes('webpack');
      const entry = isWebpack ? 'src/index.js' : 'src/main.jsx';
      const files = {
        'package.json': '{"type": "module"}',
        'index.html': `<div id="root"></div><script type="module" src="/${entry}"></script>`,
        [entry]: await copiedText(page, 'App code'),
        ...(isSvelte && { 'src/App.svelte': await copiedText(page, 'App.svelte') }),
        ...(hasPlugin && {
          'localoom.config.json': config,
          [`${isWebpack ? 'webpack' : 'vite'}.config.js`]: await copiedText(page, 'Bundler config'),
        }),
      };
      const app = appFolder(files, { LOCALOOM_TOKEN: token });
      symlinkSync(
        resolve(import.meta.dirname, '../node_modules'),
        join(app.root, 'node_modules'),
        'junction',
      );
      if (hasPlugin) expect(await app.run('pull')).toMatchObject({ code: 0 });
      if (isWebpack) await buildWithWebpack(app.root);
      else await build({ root: app.root, logLevel: 'error', plugins: [isSvelte && svelte()] });

      await visitor.goto((await serveFolder(join(app.root, 'dist'))).url);
      await expect
        .poll(() => visitor.locator('html').textContent(), { timeout: 20_000, message: kind })
        .toContain('Fine books');
    }
  },
);
