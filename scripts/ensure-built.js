// Installs and builds what is lacking or stale, so that `npm start` works in a fresh clone.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isInstalled } from './support/installed.js';
import { root, run } from './support/run.js';
import { build, isStale, targets } from './support/targets.js';
import { waitForTurn } from './support/turn.js';

const isStart = process.env.npm_lifecycle_event === 'prestart';

function needsInstall() {
  return !isInstalled({ withTools: !isStart || targets.some(isStale) });
}

// A published package has no sources, and comes built.
const hasSources = existsSync(join(root, 'server', 'main.ts'));

if (hasSources && (targets.some(isStale) || needsInstall())) {
  await waitForTurn();
  if (needsInstall()) {
    console.error('Installing the dependencies…');
    run('npm ci --include=dev --no-audit --no-fund --loglevel=error');
  }
  targets.filter(isStale).forEach(build);
}
