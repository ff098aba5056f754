import { Prisma, type Tx } from '../platform/index.ts';

/** The first half of the advisory lock's ID: "keys" in ASCII. */
const KEY_LOCKS = 0x6b657973;

/**
 * Keeps single changes to one key apart, so that no translation is checked against a source
 * that is just being replaced. Imports and publishes never take it, so nobody waits for them here.
 */
export function lockKey(tx: Tx, keyId: number, mode: 'shared' | 'exclusive'): Promise<void> {
  return lockKeys(tx, [keyId], mode);
}

/** Each lock takes a slot of Postgres's shared memory, so this is for some hundred keys at most. */
export async function lockKeys(
  tx: Tx,
  keyIds: number[],
  mode: 'shared' | 'exclusive',
): Promise<void> {
  const lock = Prisma.raw(`pg_advisory_xact_lock${mode === 'shared' ? '_shared' : ''}`);
  const inOrder = keyIds.toSorted((a, b) => a - b);
  await tx.$executeRaw`SELECT ${lock}(${KEY_LOCKS}::int, id) FROM unnest(${inOrder}::int[]) AS id`;
}
