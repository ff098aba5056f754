// Builds everything. npm also runs this after an install, as `prepare`.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './support/run.js';
import { build, isStale, targets } from './support/targets.js';

if (process.env.npm_lifecycle_event !== 'prepare') {
  targets.forEach(build);
} else if (existsSync(join(root, 'node_modules', 'tsdown'))) {
  targets.filter(isStale).forEach(build);
} else {
  console.error('Nothing is built without the development dependencies. `npm start` adds them.');
}
