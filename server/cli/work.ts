import { constants, getPriority, setPriority } from 'node:os';
// For the long tasks that its features define.
import '../app.ts';
import { openDb, serveLongTasks } from '../platform/index.ts';

/** Runs the service's imports, exports and publishes, in a process that the service starts. */
export function work(): void {
  // The service ends it, after the last request is answered.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  serveLongTasks(openDb(process.env.DATABASE_URL));
}
