import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { appFolder } from '../sdk/src/cli/testing/app-folder.ts';
import { serveFolder } from '../sdk/src/plugin/testing/static-server.ts';
import { withoutChromium } from './support/chromium.ts';
import { button, choose, copiedText } from './support/dashboard.ts';
import { installationWithShop } from './support/team.ts';

test.skipIf(withoutChromium)(
  'what App set-up offers, pasted as it is, shows a message',
  { timeout: 180_000 },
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
    const pluginFiles = {
      'localoom.config.json': await copiedText(page, 'Config file'),
      'vite.config.js': await copiedText(page, 'Vite config'),
    };
    const visitor = await page.context().newPage();

    for (const kind of ['React with Vite', 'Any app with Vite', 'Without the plugin']) {
      await choose(page, 'Kind of app', kind);
      await page.getByRole('button', { name: `${kind} Kind of app` }).waitFor();
      const hasPlugin = kind !== 'Without the plugin';
      const files = {
        'package.json': '{"type": "module"}',
        'index.html': '<div id="root"></div><script type="module" src="/src/main.jsx"></script>',
        'src/main.jsx': await copiedText(page, 'App code'),
        ...(hasPlugin && pluginFiles),
      };
      const app = appFolder(files, { LOCALOOM_TOKEN: token });
      symlinkSync(
        resolve(import.meta.dirname, '../node_modules'),
        join(app.root, 'node_modules'),
        'junction',
      );
      if (hasPlugin) expect(await app.run('pull')).toMatchObject({ code: 0 });
      await build({ root: app.root, logLevel: 'error' });

      await visitor.goto((await serveFolder(join(app.root, 'dist'))).url);
      await expect
        .poll(() => visitor.locator('html').textContent(), { timeout: 20_000 })
        .toContain('Fine books');
    }
  },
);
