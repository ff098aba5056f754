import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const steps: (() => Promise<unknown>)[] = [];

/** Registers a step for the end of the test file. The last one runs first. */
export function afterFile(step: () => Promise<unknown>): void {
  steps.push(step);
}

export async function cleanUp(): Promise<void> {
  for (const step of steps.splice(0).reverse()) await step();
}

/** A folder that is removed when the test file ends. */
export async function temporaryFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'localoom-test-'));
  afterFile(() => rm(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}
