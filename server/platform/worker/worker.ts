import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { ApiError } from '../errors.ts';
import { type Answer, type Call, fromFailure } from './messages.ts';

/** A second process for long work. It starts when needed, and gives its memory back by ending. */
export interface Worker {
  run(name: string, args: unknown[]): Promise<unknown>;
  isRunning(): boolean;
  stop(): Promise<void>;
}

export interface WorkerOptions {
  /** What Node is to run: a script that calls `serveLongTasks`, and its arguments. */
  command: [string, ...string[]];
  databaseUrl: string;
  idleMs?: number;
}

interface Running {
  child: ChildProcess;
  waiting: Map<number, { resolve(result: unknown): void; reject(error: Error): void }>;
  idleTimer?: NodeJS.Timeout;
}

const IDLE_MS = 10_000;

function lostError(): ApiError {
  const detail =
    'The work was cut off, most likely because the server ran out of memory. ' +
    'Either all of it was saved or none of it.';
  return new ApiError(503, 'work-interrupted', detail);
}

export function createWorker({ command, databaseUrl, idleMs = IDLE_MS }: WorkerOptions): Worker {
  let current: Running | undefined;
  let lastId = 0;

  function retire(running: Running): void {
    clearTimeout(running.idleTimer);
    if (current === running) current = undefined;
    if (running.child.connected) running.child.disconnect();
  }

  function settle(running: Running, answer: Answer): void {
    const caller = running.waiting.get(answer.id);
    running.waiting.delete(answer.id);
    if (running.waiting.size === 0) running.idleTimer = setTimeout(retire, idleMs, running);
    if ('failure' in answer) caller?.reject(fromFailure(answer.failure));
    else caller?.resolve(answer.result);
  }

  function launch(): Running {
    const [script, ...args] = command;
    const child = fork(script, args, {
      env: { ...process.env, DATABASE_URL: databaseUrl },
      execArgv: process.execArgv.filter((flag) => !flag.startsWith('--inspect')),
      serialization: 'advanced',
    });
    const running: Running = { child, waiting: new Map() };
    const abandon = (): void => {
      retire(running);
      for (const caller of running.waiting.values()) caller.reject(lostError());
    };
    child.on('message', (answer: Answer) => settle(running, answer));
    child.on('error', abandon).on('exit', abandon);
    return running;
  }

  return {
    run(name, args) {
      const running = (current ??= launch());
      const call: Call = { id: ++lastId, name, args };
      return new Promise((resolve, reject) => {
        running.child.send(call);
        clearTimeout(running.idleTimer);
        running.waiting.set(call.id, { resolve, reject });
      });
    },
    isRunning: () => current !== undefined,
    async stop() {
      if (!current) return;
      const ended = once(current.child, 'exit');
      retire(current);
      await ended;
    },
  };
}
