import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import { runCli } from '../run-cli.ts';
import type { Host } from '../terminal.ts';

/** By path. What is no string or bytes is written as JSON. */
type Files = Record<string, unknown>;

export interface Run {
  code: number;
  stdout: string;
  stderr: string;
}

export interface AppFolder {
  root: string;
  write(files: Files): void;
  read(path: string): string;
  /** Every file, so that two moments can be compared byte for byte. */
  contents(): Record<string, string>;
  run(line: string, options?: { cwd?: string; env?: Host['env']; isTTY?: boolean }): Promise<Run>;
}

/** An app's folder with these files, removed when the test ends. */
export function appFolder(files: Files, baseEnv: Host['env'] = {}): AppFolder {
  const root = mkdtempSync(join(tmpdir(), 'localoom-app-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const folder: AppFolder = {
    root,
    write(more) {
      for (const [path, content] of Object.entries(more)) {
        const isRaw = typeof content === 'string' || content instanceof Uint8Array;
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(join(root, path), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
      }
    },
    read: (path) => readFileSync(join(root, path), 'utf8'),
    contents() {
      const paths = readdirSync(root, { recursive: true, withFileTypes: true })
        .filter((found) => found.isFile())
        .map((found) => join(found.parentPath, found.name));
      return Object.fromEntries(
        paths.map((path) => [relative(root, path), readFileSync(path, 'latin1')]),
      );
    },
    async run(line, { cwd = '.', env, isTTY } = {}) {
      const output = { stdout: '', stderr: '' };
      const code = await runCli(line.split(' ').filter(Boolean), {
        cwd: join(root, cwd),
        env: { ...baseEnv, ...env },
        stdout: { isTTY, write: (text) => (output.stdout += text) },
        stderr: { isTTY, write: (text) => (output.stderr += text) },
      });
      return { code, ...output };
    },
  };
  folder.write(files);
  return folder;
}
