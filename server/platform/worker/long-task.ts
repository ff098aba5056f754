import type { Db } from '../db.ts';
import { type Answer, type Call, toFailure } from './messages.ts';
import type { Worker } from './worker.ts';

type Task<Args extends unknown[], Result> = (db: Db, ...args: Args) => Promise<Result>;

interface Options<Args extends unknown[]> {
  /** Whether this call is too short to be worth starting the worker. */
  isQuick?: (db: Db, first: Args[0], second: Args[1]) => boolean | Promise<boolean>;
  /** Runs in the caller's process, however the task ended. */
  afterwards?: () => void;
}

const tasks = new Map<string, Task<never, unknown>>();
const workers = new WeakMap<Db, Worker>();

/** From now on, long tasks that are given this database run in the worker. */
export function sendLongTasksTo(worker: Worker, db: Db): void {
  workers.set(db, worker);
}

/**
 * Work that would hold up other requests. Its arguments and its result must be plain data, and its
 * module must be one that the app imports.
 */
export function longTask<Args extends unknown[], Result>(
  name: string,
  task: Task<Args, Result>,
  { isQuick, afterwards }: Options<Args> = {},
): Task<Args, Result> {
  tasks.set(name, task);
  return async (db, ...args) => {
    const worker = workers.get(db);
    try {
      const staysHere = !worker || (!worker.isRunning() && (await isQuick?.(db, args[0], args[1])));
      return await (staysHere ? task(db, ...args) : (worker.run(name, args) as Promise<Result>));
    } finally {
      afterwards?.();
    }
  };
}

/** The worker's side: answers its parent's calls, and ends with it. */
export function serveLongTasks(db: Db): void {
  const answer = (message: Answer): void => void process.send?.(message);
  process.on('message', ({ id, name, args }: Call) => {
    tasks.get(name)!(db, ...(args as never))
      .then((result) => answer({ id, result }))
      .catch((error: Error) => answer({ id, failure: toFailure(error) }));
  });
  process.on('disconnect', () => process.exit());
  if (!process.connected) process.exit();
}
