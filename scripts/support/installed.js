import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

function readJson(path) {
  const file = join(root, path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** Whether node_modules has every package of the lock file, in its version. */
export function isInstalled({ withTools }) {
  // npm writes this record last, so an interrupted install has none.
  const installed = readJson('node_modules/.package-lock.json')?.packages;
  if (!installed) return false;
  return Object.entries(readJson('package-lock.json').packages)
    .filter(([path, entry]) => path !== '' && !entry.optional && !entry.devOptional)
    .filter(([, entry]) => withTools || !entry.dev)
    .every(([path, entry]) => installed[path] && installed[path].version === entry.version);
}
