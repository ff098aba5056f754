import type { Tx } from '../platform/index.ts';

/** The first half of the advisory lock's ID: "keys" in ASCII. */
const KEY_LOCKS = 0x6b657973;

/**
 * Keeps single changes to one key apart, so that no translation is checked against a source
 * that is just being replaced. Imports and publishes never take it, so nobody waits for them here.
 */
export async function lockKey(tx: Tx, keyId: number, mode: 'shared' | 'exclusive'): Promise<void> {
  if (mode === 'shared') {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock_shared(${KEY_LOCKS}::int, ${keyId}::int)`;
  } else {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(${KEY_LOCKS}::int, ${keyId}::int)`;
  }
}
