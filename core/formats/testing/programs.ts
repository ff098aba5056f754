import { spawnSync } from 'node:child_process';

/** For `test.skipIf`. In CI a missing program fails its tests. */
export function lacks(program: string): boolean {
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  if (process.env.CI || !spawnSync(program, ['--version'], { env }).error) return false;
  process.stderr.write(
    `\n${program} is not installed; .ci/run names its package. Skipping its tests.\n`,
  );
  return true;
}

/** What a program prints for this input. Throws what it complains about. */
export function run(program: string, args: string[], input: Uint8Array | string): Buffer {
  const { status, stdout, stderr, error } = spawnSync(program, args, { input });
  if (status !== 0) throw error ?? new Error(stderr.toString());
  return stdout;
}
