import { spawn } from 'node:child_process';
import { account } from './account.ts';

// Standard input closes however the parent ends, `kill -9` included. SIGINT is Postgres's fast
// shutdown; it is repeated because a starting Postgres ignores it. A second Node would cost 40 MB.
const GUARD = `
exec 3<&0
"$@" </dev/null 3<&- &
postgres=$!
{ read -r _ <&3; while kill -INT $postgres; do sleep 1; done; } >/dev/null 2>&1 &
watcher=$!
wait $postgres
kill $watcher 2>/dev/null
`;

const KEPT_LOG_CHARACTERS = 4000;

export interface GuardedProcess {
  /** Resolves to true once it accepts connections, and to false when it ends before that. */
  ready: Promise<boolean>;
  /** Resolves to the end of its log. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

/** Runs Postgres for no longer than this process lives. */
export function runGuarded(command: string[]): GuardedProcess {
  const guard = spawn('/bin/sh', ['-c', GUARD, 'localoom-postgres-guard', ...command], {
    ...account,
    cwd: '/',
    env: { PATH: process.env.PATH, LC_ALL: 'C' },
    stdio: ['pipe', 'ignore', 'pipe'],
    // Ctrl-C must not reach Postgres before the last requests are answered.
    detached: true,
  });
  guard.stdin.on('error', () => {});

  let log = '';
  const ended = new Promise<string>((resolve) => {
    guard.on('close', () => resolve(log.trim()));
    guard.on('error', (error) => resolve(error.message));
  });
  const ready = new Promise<boolean>((resolve) => {
    guard.stderr.setEncoding('utf8').on('data', (text: string) => {
      log += text;
      if (log.includes('ready to accept connections')) resolve(true);
      log = log.slice(-KEPT_LOG_CHARACTERS);
    });
    void ended.then(() => resolve(false));
  });

  async function stop(): Promise<void> {
    guard.stdin.end();
    await ended;
  }
  return { ready, ended, stop };
}
