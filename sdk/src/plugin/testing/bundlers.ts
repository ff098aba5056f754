import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { rollup } from 'rollup';
import { build, createLogger, type InlineConfig } from 'vite';
import webpack, { type Configuration } from 'webpack';
import type { AppFolder } from '../../cli/testing/app-folder.ts';
import type { LocaloomOptions } from '../options.ts';
import rollupPlugin from '../rollup.ts';
import vitePlugin from '../vite.ts';
import webpackPlugin from '../webpack.ts';

export interface Built {
  folder: string;
  /** By path. */
  files: Record<string, string>;
  /** What the build printed. */
  log: string;
}

export type Bundler = (app: AppFolder, options?: LocaloomOptions) => Promise<Built>;

async function building(
  app: AppFolder,
  run: (folder: string, log: string[]) => Promise<unknown>,
): Promise<Built> {
  const folder = join(app.root, 'dist');
  const log: string[] = [];
  rmSync(folder, { recursive: true, force: true });
  await run(folder, log);
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((found) => found.isFile())
    .map((found) => join(found.parentPath, found.name));
  const files = paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]);
  return { folder, files: Object.fromEntries(files), log: log.join('\n') };
}

function writePage(app: AppFolder, scripts: string[], type = 'module'): void {
  const tags = scripts.map((file) => `<script defer type="${type}" src="/${file}"></script>`);
  app.write({ 'dist/index.html': `<!doctype html><meta charset="utf-8">${tags.join('')}` });
}

export function withVite(
  app: AppFolder,
  options?: LocaloomOptions,
  more: InlineConfig = {},
): Promise<Built> {
  return building(app, (_folder, log) => {
    const note = (line: string): void => void log.push(line);
    return build({
      root: app.root,
      configFile: false,
      logLevel: 'warn',
      customLogger: { ...createLogger('silent'), info: note, warn: note },
      ...more,
      plugins: [more.plugins, vitePlugin(options)],
      build: { sourcemap: true, ...more.build },
    });
  });
}

export function withRollup(
  app: AppFolder,
  options?: LocaloomOptions,
  output: { entryFileNames?: string; format?: 'iife'; inlineDynamicImports?: boolean } = {},
): Promise<Built> {
  return building(app, async (dir, log) => {
    const bundle = await rollup({
      input: join(app.root, 'src/main.js'),
      plugins: [rollupPlugin({ config: join(app.root, 'localoom.config.json'), ...options })],
      onLog: (_level, { message }) => log.push(message),
    });
    const written = await bundle.write({ dir, sourcemap: true, ...output });
    const entry = written.output.find((file) => file.type === 'chunk' && file.isEntry)!;
    writePage(app, [entry.fileName], output.format ? 'text/javascript' : 'module');
  });
}

export function webpackConfig(app: AppFolder, options?: LocaloomOptions): Configuration {
  return {
    context: app.root,
    mode: 'production',
    entry: './src/main.js',
    devtool: 'source-map',
    output: { filename: '[name].[contenthash].js' },
    optimization: { runtimeChunk: 'single', splitChunks: { minSize: 0 } },
    plugins: [webpackPlugin(options)],
  };
}

export function withWebpack(
  app: AppFolder,
  options?: LocaloomOptions,
  more: Configuration = {},
): Promise<Built> {
  return building(app, async (path, log) => {
    const config = { ...webpackConfig(app, options), ...more };
    const compiler = webpack({ ...config, output: { ...config.output, path } });
    compiler.hooks.infrastructureLog.tap('test', (origin, _type, args) => {
      if (origin === 'localoom') log.push(`${args}`);
      return true;
    });
    const stats = await new Promise<webpack.Stats>((done, fail) =>
      compiler.run((error, stats) => compiler.close(() => (error ? fail(error) : done(stats!)))),
    );
    const { errors, warnings, entrypoints } = stats.compilation;
    if (errors.length > 0) throw errors[0];
    log.push(...warnings.map(({ message }) => message));
    writePage(
      app,
      entrypoints
        .get('main')!
        .getFiles()
        .filter((file) => file.endsWith('.js')),
      'text/javascript',
    );
  });
}

export const bundlers: [string, Bundler][] = [
  ['Vite', withVite],
  ['Rollup', withRollup],
  ['webpack', withWebpack],
];
