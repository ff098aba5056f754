import { LRUCache } from 'lru-cache';
import { ApiError, type Db, type User } from '../platform/index.ts';
import { verifyPassword } from './passwords.ts';
import type { Credentials } from './schemas.ts';

const WINDOW_MS = 5 * 60 * 1000;
/** Failures are counted by address, so that a stranger cannot lock an account's owner out. */
const FAILURES_PER_ACCOUNT = 10;
const FAILURES_PER_ADDRESS = 50;

/** Recent failed sign-ins, as this process has seen them. */
export type Failures = LRUCache<string, { count: number }>;

declare module 'fastify' {
  interface FastifyInstance {
    signInFailures: Failures;
  }
}

export function trackFailures(): Failures {
  return new LRUCache({ maxSize: 50_000, sizeCalculation: () => 1, ttl: WINDOW_MS });
}

function counterBelow(failures: Failures, key: string, limit: number): { count: number } {
  const counter = failures.get(key) ?? { count: 0 };
  if (!failures.has(key)) failures.set(key, counter);
  if (counter.count < limit) return counter;

  const retryAfter = Math.ceil(failures.getRemainingTTL(key) / 1000);
  const detail = `Too many failed sign-ins. Try again in ${retryAfter} seconds.`;
  throw new ApiError(429, 'too-many-attempts', detail, { retryAfter });
}

export async function signIn(
  db: Db,
  failures: Failures,
  { email, password, address }: Credentials & { address: string },
): Promise<User> {
  const counters = [
    counterBelow(failures, address, FAILURES_PER_ADDRESS),
    counterBelow(failures, `${address} ${email}`, FAILURES_PER_ACCOUNT),
  ];
  // Counted first and taken back on success, so that attempts at the same moment count too.
  for (const counter of counters) counter.count++;

  const user = await db.user.findUnique({ where: { email } });
  const isRight = await verifyPassword(password, user?.passwordHash);
  if (!user || !isRight) {
    throw new ApiError(401, 'wrong-credentials', 'The email address or the password is wrong.');
  }
  for (const counter of counters) counter.count--;
  return user;
}
