import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Compilation, Compiler, NormalModule } from 'webpack';
import type { Resolve } from '../../sources/index.ts';
import { localePaths } from '../dev/locale-paths.ts';
import { createDevSession, type DevSession } from '../dev/session.ts';
import { isSearched } from '../mark-source.ts';
import type { LocaloomOptions } from '../options.ts';
import { withoutQuery } from '../paths.ts';
import { openProject, type Project } from '../project.ts';
import { answerVirtualImports, NAME } from './hooks.ts';

export function applyDevelopment(compiler: Compiler, options: LocaloomOptions): void {
  // Not as warnings of the compilation, which would cover the page with an overlay.
  const log = compiler.getInfrastructureLogger(NAME);
  const checked = new WeakSet<object>();
  let project: Project;
  let session: DevSession;
  let stop: (() => void) | undefined;

  compiler.hooks.beforeCompile.tapPromise(NAME, async () => {
    project ??= await openProject(compiler.context, options);
    session ??= createDevSession(project, log);
  });

  compiler.hooks.watchRun.tapPromise(NAME, async ({ modifiedFiles = [], removedFiles = [] }) => {
    if (!session) return;
    const { includes, folders } = localePaths(project.config);
    const changed = [...modifiedFiles, ...removedFiles];
    if (changed.some((path) => includes(path) || folders.includes(path))) {
      await session.catalog.reloadFiles();
    }
  });
  compiler.hooks.watchClose.tap(NAME, () => stop?.());

  answerVirtualImports(compiler, (specifier) =>
    session.moduleCode(specifier, 'import.meta.webpackHot'),
  );

  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    const { files, folders } = localePaths(project.config);
    compilation.fileDependencies.addAll(files);
    compilation.contextDependencies.addAll(folders);
    if (compiler.watchMode)
      stop ??= session.catalog.watchService(() => compiler.watching?.invalidate());

    compilation.hooks.finishModules.tapPromise(NAME, async (modules) => {
      const resolve = resolverOf(compilation);
      for (const { resource, buildInfo } of modules as Iterable<NormalModule>) {
        // A module that is built again gets a new `buildInfo`.
        if (!resource || !buildInfo || checked.has(buildInfo) || !isSearched(resource, ''))
          continue;
        checked.add(buildInfo);
        const path = withoutQuery(resource);
        await session.checkSource(path, await readFile(path, 'utf8').catch(() => ''), resolve);
      }
      await session.checkAgain();
    });
  });
}

function resolverOf({ resolverFactory }: Compilation): Resolve {
  const resolver = resolverFactory.get('normal', { dependencyType: 'esm' });
  return (specifier, importer) =>
    new Promise((found) =>
      resolver.resolve({}, dirname(importer), specifier, {}, (_error, path) =>
        found(path || undefined),
      ),
    );
}
