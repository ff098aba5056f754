import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { temporaryFolder } from '../../../server/testing/cleanup.ts';
import type { Catalog } from '../catalog.ts';
import type { Outline } from './outline.ts';
import type { SetUp } from './set-up.ts';
import { sourcesOf } from './sources.ts';

const packages = resolve(import.meta.dirname, '../../../node_modules');

/** Of the whole process with all its threads, in microseconds. */
const PRINT_CPU_TIME = `data:text/javascript,process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  console.log(user + system);
})`;

/** In milliseconds. */
export interface BuildTime {
  elapsed: number;
  cpu: number;
}

/** Gives the app's folder, which lasts until `cleanUp`. */
export async function writeApp(outline: Outline, setUp: SetUp, catalog: Catalog): Promise<string> {
  const folder = await temporaryFolder();
  const files = { ...sourcesOf(outline, setUp), ...setUp.files(catalog, outline) };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  symlinkSync(packages, join(folder, 'node_modules'), 'junction');
  return folder;
}

/** Runs `vite build` into `dist`. */
export async function buildApp(folder: string, env: NodeJS.ProcessEnv = {}): Promise<BuildTime> {
  const start = performance.now();
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', PRINT_CPU_TIME, join(packages, 'vite/bin/vite.js'), 'build'],
    { cwd: folder, env: { PATH: process.env.PATH, ...env }, maxBuffer: 2 ** 26 },
  );
  const cpu = Number(stdout.trimEnd().split('\n').at(-1)) / 1000;
  return { elapsed: performance.now() - start, cpu };
}
