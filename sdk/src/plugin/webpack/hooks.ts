import type { Compilation, Compiler } from 'webpack';
import type { Logger } from '../options.ts';
import { sdkFile } from '../paths.ts';
import { replacementFile, VIRTUAL_IMPORT } from '../virtual-modules.ts';
import type { Context } from './loader.ts';

export const NAME = 'localoom';

export function loggerOf(compilation: Compilation): Logger {
  const { compiler } = compilation;
  return {
    info: (message) => compiler.getInfrastructureLogger(NAME).info(message),
    warn(message) {
      compilation.warnings.push(new compiler.webpack.WebpackError(`[${NAME}] ${message}`));
    },
  };
}

/** The plugin's imports go to its loader, which calls `codeOf`. */
export function answerVirtualImports(
  compiler: Compiler,
  codeOf: (specifier: string) => Promise<string>,
): void {
  const loader = sdkFile('localoom/internal/webpack-loader');
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.beforeResolve.tap(NAME, (data) => {
      if (!VIRTUAL_IMPORT.test(data.request)) return;
      data.request =
        replacementFile(data.request) ??
        `!!${loader}?specifier=${encodeURIComponent(data.request)}!`;
    });
  });
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    compiler.webpack.NormalModule.getCompilationHooks(compilation).loader.tap(NAME, (context) => {
      (context as Context).localoomModule = codeOf;
    });
  });
}
