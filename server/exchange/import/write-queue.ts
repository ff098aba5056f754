import { setImmediate } from 'node:timers/promises';

/** Enough to keep Postgres busy while the next files are read. */
const MOST_UNDER_WAY = 3;

/** Lets Postgres store batches while this process makes the next ones. */
export interface WriteQueue {
  /** Takes a write that has just been started, and waits while too many are under way. */
  add(write: Promise<void>): Promise<void>;
  /** Throws the first failure: what fails after it in the transaction is only its echo. */
  drain(): Promise<void>;
}

export function writeQueue(): WriteQueue {
  const underWay = new Set<Promise<unknown>>();
  const failures: unknown[] = [];

  async function waitUntil(size: number): Promise<void> {
    while (underWay.size > size) await Promise.race(underWay);
    if (failures.length > 0) throw failures[0];
  }

  return {
    async add(write) {
      const settled = write
        .catch((error: unknown) => failures.push(error))
        .finally(() => underWay.delete(settled));
      underWay.add(settled);
      await waitUntil(MOST_UNDER_WAY);
      // Lets the query leave before this process is busy again.
      await setImmediate();
    },
    drain: () => waitUntil(0),
  };
}
