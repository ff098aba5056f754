import type { WebpackPluginInstance } from 'webpack';
import type { LocaloomOptions } from './options.ts';
import { applyBuild } from './webpack/build.ts';
import { applyDevelopment } from './webpack/development.ts';

export type { LocaloomOptions };

export default function localoom(options: LocaloomOptions = {}): WebpackPluginInstance {
  return {
    apply(compiler) {
      const { mode, devtool } = compiler.options;
      // With `eval` the code is a string, which is no place to write IDs into.
      const isDevelopment = mode === 'development' || /eval/.test(JSON.stringify(devtool ?? ''));
      (isDevelopment ? applyDevelopment : applyBuild)(compiler, options);
    },
  };
}

// For `require('localoom/webpack')`.
export { localoom as 'module.exports' };
