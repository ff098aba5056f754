import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { declarationsOf } from '../sdk/src/types/index.ts';
import { generateCatalog, USUAL_KEYS } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import { formatTime, milliseconds } from './support/measure.ts';

const ROUNDS = 3;

const repository = resolve(import.meta.dirname, '..');

export default async function types({ scale }: BenchOptions): Promise<Figure[]> {
  const app = mkdtempSync(join(tmpdir(), 'localoom-types-'));
  try {
    for (const name of ['src', 'tsconfig.json']) {
      cpSync(join(repository, 'examples/react-vite', name), join(app, name), { recursive: true });
    }
    symlinkSync(join(repository, 'node_modules'), join(app, 'node_modules'), 'junction');

    const own = readFileSync(join(repository, 'examples/react-vite/locales/en.json'), 'utf8');
    const generated = generateCatalog(Math.round(USUAL_KEYS * scale), ['en']).get('en');
    const keys = Object.entries<string>({ ...generated, ...JSON.parse(own) }).map(
      ([name, source]) => ({ namespace: 'default', name, source }),
    );
    const declarations = declarationsOf(keys, {});

    let [untyped, typed] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      untyped = Math.min(untyped, await typeCheck(app, ''));
      typed = Math.min(typed, await typeCheck(app, declarations));
    }
    return [
      {
        name: "The example's type check, against one without types",
        value: typed / untyped,
        unit: '×',
        atMost: 2,
        detail: `${keys.length} keys: ${formatTime(typed)}, without ${formatTime(untyped)}`,
      },
    ];
  } finally {
    rmSync(app, { recursive: true, force: true });
  }
}

/** Throws if the app does not compile. */
function typeCheck(app: string, declarations: string): Promise<number> {
  writeFileSync(join(app, 'src/localoom-messages.d.ts'), declarations);
  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  return milliseconds(() => execFileSync(process.execPath, [tsc], { cwd: app, stdio: 'inherit' }));
}
