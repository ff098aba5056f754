import type { Plugin } from 'rollup';
import type { LocaloomOptions } from './options.ts';
import { buildPlugin } from './rollup/build-plugin.ts';

export type { LocaloomOptions };

export default function localoom(options: LocaloomOptions = {}): Plugin {
  return buildPlugin(options, { root: process.cwd() });
}

// For `require('localoom/rollup')`.
export { localoom as 'module.exports' };
