import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command in the project's root, with its tools on the path. Exits when it fails. */
export function run(command, env = {}) {
  const PATH = join(root, 'node_modules', '.bin') + delimiter + process.env.PATH;
  const { status } = spawnSync(command, {
    cwd: root,
    shell: true,
    // Standard output stays free for what follows, such as `npm pack --json`.
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, PATH, ...env },
  });
  if (status !== 0) {
    console.error(`Failed: ${command}`);
    process.exit(status ?? 1);
  }
}
