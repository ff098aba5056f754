import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { webpackConfig, withWebpack } from './testing/bundlers.ts';
import { config, localeFile, shop, textOf } from './testing/shop.ts';

const patience = { timeout: 30_000 };

test('builds from the cache and in other threads equal a fresh one', async () => {
  const app = shop();
  const rules = [
    { test: /src.*\.js$/, loader: 'thread-loader', options: { workers: 1, poolTimeout: 500 } },
  ];
  const cache = { type: 'filesystem' as const, cacheDirectory: join(app.root, '.cache') };
  const build = async (more) => {
    const { files } = await withWebpack(
      app,
      {},
      { module: { rules: [...rules] }, devtool: false, ...more },
    );
    return files;
  };

  const first = await build({ cache });
  // The modules that import `t` are unchanged, yet their keys are now another namespace's.
  app.write({
    'src/i18n.js': app
      .read('src/i18n.js')
      .replace('{ t } = i18n', "t = i18n.scope(['pay', 'default'])"),
    'locales/de/default.json': { ...localeFile('de'), 'cart.full': 'Voll' },
  });
  const cached = await build({ cache });
  expect(cached).toEqual(await build({}));
  expect(cached).not.toEqual(first);
  expect(Object.values(cached).join()).not.toContain('cart.full');
});

test('a global that the config gains is found in a cached module', async () => {
  const app = shop({
    'src/main.js': `import { createI18n } from 'localoom'; globalThis.__t = createI18n({ locale: 'de' }).t; document.title = __t('app.title');`,
  });
  const cache = { type: 'filesystem' as const, cacheDirectory: join(app.root, '.cache') };
  const script = async () => {
    const { files } = await withWebpack(app, {}, { cache, devtool: false });
    return Object.values(files).find((code) => code.includes('document.title'));
  };

  expect(await script()).toContain('app.title');
  app.write({ 'localoom.config.json': { ...config, globals: ['__t'] } });
  expect(await script()).not.toContain('app.title');
});

test.each(['production', 'development'] as const)(
  'watching in %s follows the locale files',
  async (mode) => {
    const app = shop();
    const compiler = webpack({
      ...webpackConfig(app),
      mode,
      output: { path: join(app.root, 'dist') },
      infrastructureLogging: { level: 'none' },
    });
    const watching = compiler.watch({}, () => {});
    onTestFinished(() => new Promise((done) => watching.close(done)));
    const output = () =>
      Object.entries(app.contents())
        .filter(([path]) => path.startsWith('dist'))
        .join();

    await expect.poll(output, patience).toContain('localoom');
    app.write({ 'locales/de/default.json': { ...localeFile('de'), 'cart.full': 'Randvoll' } });
    await expect.poll(output, patience).toContain('Randvoll');
  },
);

test('a build for Node has its messages in the code', async () => {
  const app = shop({
    'src/main.js': `
      import { createI18n } from 'localoom';
      const i18n = createI18n({ locale: 'de' });
      export const title = i18n.ready.then(() => i18n.t('app.title'));`,
  });
  const output = { filename: 'main.js', library: { type: 'commonjs2' } };
  const { folder } = await withWebpack(app, {}, { target: 'node', output, optimization: {} });
  const { title } = createRequire(import.meta.url)(join(folder, 'main.js'));
  expect(await title).toBe(textOf('de', 'app.title'));
});
