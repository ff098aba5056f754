import { vi } from 'vitest';

/** Repeats a check until background work has made it pass. */
export function eventually<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  return vi.waitFor(check, { timeout: 50_000, interval: 100 });
}
