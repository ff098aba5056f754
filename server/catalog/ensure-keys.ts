import { createHash } from 'node:crypto';
import { limits } from '../../core/limits.ts';
import { ApiError, type Project, type Tx } from '../platform/index.ts';
import { inBatches } from './batches.ts';
import { markPending } from './pending.ts';

/** All but the namespace and the name apply to a new key only. */
export interface KeyToEnsure {
  namespaceId: number;
  name: string;
  description?: string;
  maxLength?: number | null;
  tags?: string[];
  declaredArguments?: Record<string, string>;
  formatData?: unknown;
  /** The caller writes its source text next, which then need not update the key's row. */
  getsSource?: boolean;
}

export interface EnsuredKey {
  id: number;
  number: number;
  created: boolean;
}

type KeyRow = Pick<EnsuredKey, 'id' | 'number'>;

/** A key's row, with its position (from 1) in the batch that asked for it. */
interface FoundRow extends KeyRow {
  position: number;
}

const MANY_KEYS = 1000;

export function nameHash(name: string): Uint8Array<ArrayBuffer> {
  return createHash('sha256').update(name).digest();
}

/** Gives the keys in the order asked for, and creates those that are missing. */
export async function ensureKeys(
  tx: Tx,
  project: Project,
  keys: readonly KeyToEnsure[],
): Promise<EnsuredKey[]> {
  const ensured: EnsuredKey[] = [];
  for (const batch of inBatches(keys)) {
    ensured.push(...(await ensureBatch(tx, project, batch)));
  }

  const keyNumbers = [...new Set(ensured.filter((key) => key.created).map((key) => key.number))];
  if (keyNumbers.length === 0) return ensured;
  await markPending(tx, project, keyNumbers.length > MANY_KEYS ? {} : { keyNumbers });
  // A foreign key check that was planned while the table was tiny would scan it for every row.
  if (keyNumbers.length > MANY_KEYS) await tx.$executeRaw`DISCARD PLANS`;
  return ensured;
}

async function ensureBatch(tx: Tx, project: Project, keys: KeyToEnsure[]): Promise<EnsuredKey[]> {
  const found = await findKeys(tx, keys);
  if (found.length === keys.length) {
    return found.map(({ id, number }) => ({ id, number, created: false }));
  }

  const positions = new Set(found.map((row) => row.position));
  const missing = keys.filter((_, index) => !positions.has(index + 1));
  const inserted = await insertKeys(tx, project, missing);
  if (inserted.length === keys.length) {
    return inserted.map(({ id, number }) => ({ id, number, created: true }));
  }

  const created = new Set(inserted.map((key) => key.id));
  const all = await findKeys(tx, keys);
  return all.map(({ id, number }) => ({ id, number, created: created.has(id) }));
}

function findKeys(tx: Tx, keys: KeyToEnsure[]): Promise<FoundRow[]> {
  return tx.$queryRaw`
    SELECT wanted.position::int, k.id, k.number
    FROM unnest(${keys.map((key) => key.namespaceId)}::int[], ${keys.map((key) => key.name)}::text[])
      WITH ORDINALITY AS wanted(namespace_id, name, position)
    CROSS JOIN LATERAL (
      SELECT id, number FROM keys
      WHERE namespace_id = wanted.namespace_id AND name_hash = sha256(convert_to(wanted.name, 'UTF8'))
      LIMIT 1
    ) k
    ORDER BY 1`;
}

/** The counter's row lock puts clients that create keys at once in a queue. */
async function insertKeys(tx: Tx, project: Project, keys: KeyToEnsure[]): Promise<KeyRow[]> {
  const distinct = new Map<string, KeyToEnsure>();
  for (const key of keys) {
    refuseBadName(key.name);
    const identity = `${key.namespaceId} ${key.name}`;
    if (!distinct.has(identity)) distinct.set(identity, key);
  }
  const { keyCounter } = await tx.project.update({
    where: { id: project.id },
    data: { keyCounter: { increment: distinct.size } },
    select: { keyCounter: true },
  });
  const firstNumber = keyCounter - distinct.size + 1;
  const rows = [...distinct.values()].map((key, index) => ({
    ...key,
    number: firstNumber + index,
  }));

  const inserted = await tx.$queryRaw<KeyRow[]>`
    INSERT INTO keys (project_id, number, namespace_id, name, name_hash, description, max_length,
      tags, declared_arguments, format_data, source_version)
    SELECT ${project.id}, number, "namespaceId", name, sha256(convert_to(name, 'UTF8')),
      coalesce(description, ''), "maxLength", coalesce(tags, '{}'),
      coalesce("declaredArguments", '{}'), "formatData", coalesce("getsSource"::int, 0)
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS key(number int, "namespaceId" int,
      name text, description text, "maxLength" int, tags text[], "declaredArguments" jsonb,
      "formatData" jsonb, "getsSource" boolean)
    ON CONFLICT (namespace_id, name_hash) DO NOTHING
    RETURNING id, number`;
  return inserted.sort((a, b) => a.number - b.number);
}

function refuseBadName(name: string): void {
  if (name === '') throw new ApiError(422, 'invalid-key-name', 'A key’s name is empty.');
  if (Buffer.byteLength(name) > limits.keyNameBytes) {
    const limit = `${limits.keyNameBytes / 1024} kB`;
    const detail = `The name of the key “${name.slice(0, 40)}…” is over the limit of ${limit}.`;
    throw new ApiError(422, 'invalid-key-name', detail);
  }
}
