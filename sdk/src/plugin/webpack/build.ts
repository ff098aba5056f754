import { readFileSync } from 'node:fs';
import { join, normalize } from 'node:path';
import type { Compilation, Compiler } from 'webpack';
import { CONFIG_FILE } from '../../config/index.ts';
import { contentHash } from '../../../../core/ids/hashes.ts';
import { type BuildCatalog, loadCatalog } from '../catalog/load-catalog.ts';
import { localePaths } from '../dev/locale-paths.ts';
import { SOURCE_ID } from '../mark-source.ts';
import type { LocaloomOptions } from '../options.ts';
import { sdkFile } from '../paths.ts';
import { finishBuild, openProject, type Project } from '../project.ts';
import { localesModule, runtimeModule } from '../virtual-modules.ts';
import { answerVirtualImports, loggerOf, NAME } from './hooks.ts';
import type { LoaderOptions } from './loader.ts';
import { LOADER_PLACEHOLDER, renderAssets } from './render-assets.ts';

interface Inputs {
  project: Project;
  catalog: BuildCatalog;
}

export function applyBuild(compiler: Compiler, options: LocaloomOptions): void {
  const { webpack } = compiler;
  let inputs: Promise<Inputs>;
  let fingerprint = '';

  const loaderOptions: LoaderOptions = { root: compiler.context };
  compiler.hooks.beforeCompile.tapPromise(NAME, async () => {
    // A faulty config is reported with the other inputs.
    const project = await openProject(compiler.context, options).catch(() => undefined);
    if (!project) return;
    const { globals, root, fileName = CONFIG_FILE } = project.config;
    Object.assign(loaderOptions, { globals, configFile: join(root, fileName) });
  });

  compiler.options.module.rules.push({
    test: SOURCE_ID,
    enforce: 'pre',
    dependency: { not: ['url'] },
    loader: sdkFile('localoom/internal/webpack-loader'),
    options: loaderOptions,
  });

  answerVirtualImports(compiler, async (specifier) => {
    const { project, catalog } = await inputs;
    if (specifier === 'localoom') return runtimeModule(project.page, project, catalog);
    return localesModule(specifier, async () => catalog);
  });

  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    inputs = (async () => {
      const project = await openProject(compiler.context, options);
      compilation.contextDependencies.addAll(localePaths(project.config).folders);
      const catalog = await loadCatalog(project.config, options, loggerOf(compilation));
      compilation.fileDependencies.addAll(catalog.files.map((file) => normalize(file)));
      return { project, catalog };
    })();
    // The module that needs them reports a failure, and a watcher goes on.
    const settled = inputs.catch(() => undefined);
    compilation.hooks.finishModules.tapPromise(NAME, async () => {
      fingerprint = fingerprintOf((await settled)?.catalog);
    });
  });

  compiler.hooks.compilation.tap(NAME, (compilation) => {
    addLoaderPlaceholder(compilation);

    // Only `[contenthash]` with `realContentHash` follows what is written after the hashing.
    const script = webpack.javascript.JavascriptModulesPlugin.getCompilationHooks(compilation);
    const hashing = compiler.options.optimization.realContentHash ? compilation.hooks : script;
    hashing.chunkHash.tap(NAME, (_chunk, hash) => void hash.update(fingerprint));

    // After the minifier, and before source maps and real hashes are made.
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING - 50;
    compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, async () => {
      try {
        const { project, catalog } = await inputs;
        const plan = renderAssets(compilation, project, catalog);
        if (!plan || compilation.errors.length > 0) return;
        await finishBuild(project, plan, {
          log: loggerOf(compilation),
          isWatching: compiler.watchMode,
        });
      } catch (error) {
        compilation.errors.push(new webpack.WebpackError(`[${NAME}] ${(error as Error).message}`));
      }
    });
  });
}

function fingerprintOf(catalog?: BuildCatalog): string {
  if (!catalog) return '';
  const files = catalog.files.map((file) => contentHash(readFileSync(file)));
  return JSON.stringify([catalog.cdnUrl, catalog.release, catalog.builtInLocales, files]);
}

function addLoaderPlaceholder(compilation: Compilation): void {
  const { RuntimeGlobals, RuntimeModule } = compilation.compiler.webpack;

  class LoaderModule extends RuntimeModule {
    override generate(): string {
      return `void ${LOADER_PLACEHOLDER}(${RuntimeGlobals.require});`;
    }
  }

  compilation.hooks.additionalTreeRuntimeRequirements.tap(NAME, (chunk, requirements) => {
    // Some loaders run modules during the build, in a chunk that is never written.
    if (!compilation.chunks.has(chunk) || !importsRuntime(compilation)) return;
    requirements.add(RuntimeGlobals.publicPath);
    compilation.addRuntimeModule(chunk, new LoaderModule(NAME, RuntimeModule.STAGE_ATTACH));
  });
}

function importsRuntime({ modules }: Compilation): boolean {
  return [...modules].some((module) => module.identifier().includes('?specifier=localoom!'));
}
