import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { appFolder } from '../../cli/testing/app-folder.ts';
import localoom from '../vite.ts';

test("an edited text updates the types, and a later route shares the app's instance", async () => {
  const app = appFolder({
    'localoom.config.json': { sourceLocale: 'en', files: [{ path: 'locales/{locale}.json' }] },
    'tsconfig.json': {},
    'locales/en.json': { title: 'Shop' },
    'src/i18n.ts': `import { createI18n } from 'localoom'; export default createI18n({ locale: 'en' });`,
    'src/route.ts': `import i18n from './i18n.ts'; console.log(i18n.locale);`,
  });
  const packages = resolve(import.meta.dirname, '../../../../node_modules');
  symlinkSync(packages, join(app.root, 'node_modules'), 'junction');
  const server = await createServer({
    root: app.root,
    cacheDir: join(app.root, '.vite'),
    logLevel: 'error',
    plugins: [localoom()],
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  const types = (): string => app.read('src/localoom-messages.d.ts');

  await server.transformRequest('/src/i18n.ts');
  await vi.waitFor(() => expect(types()).toContain('"Shop"'), 20_000);
  await vi.waitFor(
    () => {
      app.write({ 'locales/en.json': { title: 'Store' } });
      expect(types()).toContain('"Store"');
    },
    { timeout: 20_000, interval: 500 },
  );

  expect((await server.transformRequest('/src/route.ts'))?.code).toContain('"/src/i18n.ts"');
});
