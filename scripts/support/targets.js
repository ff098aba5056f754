// What is built from what. Only Node's own modules may be imported: nothing may be installed yet.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { root, run } from './run.js';

const NOT_SOURCE = /^(node_modules|dist|generated|fixtures|testing|\..*)$|\.test\.|\.md$/;
const SHARED_SOURCES = ['package-lock.json', 'tsconfig.json', 'scripts', 'core'];

export const targets = [
  {
    name: 'types',
    command: 'node scripts/generate.js',
    sources: ['prisma/schema', 'server'],
    outputs: ['server/generated', 'web/generated', 'sdk/src/generated'],
  },
  {
    name: 'server',
    command: 'tsdown --log-level error',
    sources: ['prisma/schema', 'server', 'tsdown.config.ts'],
    outputs: ['dist/server/main.js'],
  },
  {
    name: 'sdk',
    // The service's package carries the tarball, since a git URL can only name the root package.
    command:
      'npm run build --silent -w sdk && ' +
      'npm pack --silent -w sdk --ignore-scripts --dry-run=false --pack-destination dist',
    sources: ['sdk'],
    outputs: ['sdk/dist'],
  },
  // After the SDK, whose plugin builds it.
  {
    name: 'dashboard',
    command: 'vite build -c web/vite.config.ts --logLevel warn && node scripts/support/compress.js',
    sources: ['web', 'sdk/src'],
    outputs: ['dist/web/index.html'],
  },
];

function addToHash(hash, path) {
  const fullPath = join(root, path);
  const stats = statSync(fullPath, { throwIfNoEntry: false });
  if (stats?.isFile()) hash.update(`${path}\0`).update(readFileSync(fullPath));
  if (!stats?.isDirectory()) return;
  for (const name of readdirSync(fullPath).sort()) {
    if (!NOT_SOURCE.test(name)) addToHash(hash, `${path}/${name}`);
  }
}

/** By content, since a copy or a checkout changes the files' times. */
function fingerprint(target) {
  const hash = createHash('sha256');
  for (const path of [...SHARED_SOURCES, ...target.sources]) addToHash(hash, path);
  return hash.digest('hex');
}

function stampFile(target) {
  return join(root, 'dist', '.stamps', target.name);
}

export function isStale(target) {
  const paths = [stampFile(target), ...target.outputs.map((path) => join(root, path))];
  return !paths.every(existsSync) || readFileSync(paths[0], 'utf8') !== fingerprint(target);
}

export function build(target) {
  console.error(`Building the ${target.name}…`);
  const stamp = fingerprint(target);
  rmSync(stampFile(target), { force: true });
  run(target.command, { NODE_ENV: 'production' });
  mkdirSync(dirname(stampFile(target)), { recursive: true });
  writeFileSync(stampFile(target), stamp);
}
