import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from './run.js';

const checkout = createHash('sha256').update(root).digest('hex').slice(0, 16);
const lockFile = join(tmpdir(), `localoom-build-${checkout}.lock`);

function isAbandoned() {
  try {
    const holder = Number(readFileSync(lockFile, 'utf8'));
    process.kill(holder, 0);
    return holder === process.pid;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

/** Waits until no other command installs or builds here. The turn lasts until this process ends. */
export async function waitForTurn() {
  for (let attempt = 0; ; attempt++) {
    try {
      writeFileSync(lockFile, String(process.pid), { flag: 'wx' });
      process.on('exit', () => rmSync(lockFile, { force: true }));
      return;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    if (isAbandoned()) rmSync(lockFile, { force: true });
    else if (attempt === 0) console.error(`Waiting for another build, which holds ${lockFile}…`);
    await sleep(500);
  }
}
