import { Debug as clientDebug } from '@prisma/client/runtime/client';
import { Debug as adapterDebug } from '@prisma/driver-adapter-utils';

// Prisma's client and its adapter each keep their last hundred debug lines for crash reports, with
// the queries' values: hundreds of megabytes during an import. Only newer lines push them out.
const KEPT_LINES = 100;
const EVERY_MS = 500;

const logs = [clientDebug('localoom:filler'), adapterDebug('localoom:filler')];
let timer: NodeJS.Timeout | undefined;

export function forgetQueries(): void {
  for (const log of logs) {
    for (let line = 0; line < KEPT_LINES; line++) log('');
  }
}

/** Does nothing under `DEBUG`, which could print the filler. */
export function keepForgettingQueries(): void {
  if (!process.env.DEBUG) timer ??= setInterval(forgetQueries, EVERY_MS).unref();
}
