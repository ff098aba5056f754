import { spawnSync } from 'node:child_process';

/** For `test.skipIf`. In CI a missing program fails its tests. */
export function lacks(program: string): boolean {
  return !process.env.CI && spawnSync(program, ['--version']).error !== undefined;
}

/** What a program prints for this input. Throws what it complains about. */
export function run(program: string, args: string[], input: Uint8Array | string): Buffer {
  const { status, stdout, stderr, error } = spawnSync(program, args, { input });
  if (status !== 0) throw error ?? new Error(stderr.toString());
  return stdout;
}
