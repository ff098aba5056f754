import type { Project, Translation, Tx } from '../platform/index.ts';
import { inBatches } from './batches.ts';
import { isBroken, loadKeyContexts, type KeyContext } from './checking.ts';
import { markPendingByLocale, type KeysByLocale } from './pending.ts';
import { recheckLocales } from './recheck.ts';
import {
  storeFirstVersions,
  storeVersions,
  type Authorship,
  type FirstVersion,
  type NewVersion,
  type Stored,
} from './store-versions.ts';

export interface TranslationChange {
  keyId: number;
  localeId: number;
  /** Null clears the translation. */
  text: string | null;
  /** Default: translated. */
  state?: Translation['state'];
  /** Given by a caller that has already checked the text, so that it is not parsed twice. */
  broken?: boolean;
  /** Lets an import change the state of a text that it leaves as it is. */
  restate?: boolean;
}

/** A list of pending keys longer than this, and than half of all keys, saves a publish little. */
const LONG_LIST = 1000;

/** Only an import writes so many, in the worker. Smaller statements cost Postgres a third more. */
export const TARGET_ROWS = 24_000;

export interface TranslationWriter {
  /** Source texts belong in an earlier call than their translations, or in the same. */
  write(changes: readonly TranslationChange[]): Promise<void>;
  /** Each must be its translation's first version, and a source text its key's first in any locale. */
  writeFirst(versions: readonly FirstVersion[]): Promise<void>;
  /** Marks the pending changes, and gives the number of new versions. */
  finish(): Promise<number>;
}

/**
 * The one way to write translations. It keeps replaced versions, and derives `broken` and
 * `sourceVersion`.
 */
export function openTranslationWriter(
  tx: Tx,
  project: Project,
  authorship: Authorship,
): TranslationWriter {
  const codes = new Map<number, string>();
  const check = batchChecker(tx, project, codes);
  const stored: Stored[] = [];

  return {
    async write(changes) {
      if (changes.some(({ localeId }) => !codes.has(localeId))) await loadCodes(tx, project, codes);
      const isSource = ({ localeId }: TranslationChange) =>
        codes.get(localeId) === project.sourceLocale;

      for (const batch of inBatches(changes.filter(isSource))) {
        for (const sources of await storeVersions(tx, await check(batch), authorship, true)) {
          const targets = [...codes]
            .filter(([id]) => id !== sources.localeId)
            .map(([id, code]) => ({ id, code }));
          await advanceSourceVersions(tx, sources);
          await recheckLocales(tx, project, await keysWithTargets(tx, sources), targets);
          stored.push(sources);
        }
      }
      const targetChanges = changes.filter((change) => !isSource(change));
      for (const batch of inBatches(targetChanges, TARGET_ROWS)) {
        stored.push(...(await storeVersions(tx, await check(batch), authorship, false)));
      }
    },
    async writeFirst(versions) {
      if (versions.length > 0) stored.push(...(await storeFirstVersions(tx, versions, authorship)));
    },
    async finish() {
      if (stored.length === 0) return 0;
      await markPendingByLocale(tx, project, await pendingKeys(tx, project, stored));
      return stored.reduce((sum, { keyIds }) => sum + keyIds.length, 0);
    },
  };
}

async function loadCodes(tx: Tx, project: Project, codes: Map<number, string>): Promise<void> {
  const where = { projectId: project.id };
  const locales = await tx.locale.findMany({ where, select: { id: true, code: true } });
  for (const { id, code } of locales) codes.set(id, code);
}

/** For changes that are all at hand. Gives the number of new versions. */
export async function writeTranslations(
  tx: Tx,
  project: Project,
  changes: readonly TranslationChange[],
  authorship: Authorship,
): Promise<number> {
  if (changes.length === 0) return 0;
  const writer = openTranslationWriter(tx, project, authorship);
  await writer.write(changes);
  return writer.finish();
}

/** Loads a key's context once, when its first unchecked translation comes by. */
function batchChecker(
  tx: Tx,
  project: Project,
  codes: Map<number, string>,
): (batch: TranslationChange[]) => Promise<NewVersion[]> {
  const contexts = new Map<number, KeyContext>();
  const lacksContext = ({ keyId, localeId, text, broken }: TranslationChange) =>
    broken === undefined &&
    text !== null &&
    !contexts.has(keyId) &&
    codes.get(localeId) !== project.sourceLocale;

  return async (batch) => {
    const keyIds = new Set(batch.filter(lacksContext).map((change) => change.keyId));
    for (const [keyId, context] of await loadKeyContexts(tx, project, [...keyIds])) {
      contexts.set(keyId, context);
    }
    return lastOfEach(batch).map(({ keyId, localeId, text, state, broken, restate }) => ({
      keyId,
      localeId,
      text,
      state,
      broken: broken ?? isBroken(project, codes.get(localeId)!, text, contexts.get(keyId)),
      restate: restate ?? false,
    }));
  };
}

function lastOfEach(batch: TranslationChange[]): TranslationChange[] {
  const byRow = new Map(batch.map((change) => [`${change.keyId} ${change.localeId}`, change]));
  return [...byRow.values()];
}

/** A key's first source text outdates nothing: translations that came before it adopt its version. */
async function advanceSourceVersions(tx: Tx, { localeId, keyIds }: Stored): Promise<void> {
  await tx.$executeRaw`
    WITH advanced AS (
      UPDATE keys k SET source_version = s.source_version
      FROM unnest(${keyIds}::int[]) AS changed(id)
      CROSS JOIN LATERAL (
        SELECT source_version FROM translations
        WHERE key_id = changed.id AND locale_id = ${localeId} LIMIT 1
      ) s
      WHERE k.id = changed.id AND k.source_version <> s.source_version
      RETURNING k.id, k.source_version
    )
    UPDATE translations t SET source_version = advanced.source_version
    FROM advanced
    WHERE t.key_id = ANY(ARRAY(SELECT id FROM advanced)) -- or Postgres reads the whole table
      AND t.key_id = advanced.id AND t.source_version = 0`;
}

/** Only these need to be checked again. */
async function keysWithTargets(tx: Tx, { localeId, keyIds }: Stored): Promise<number[]> {
  const rows = await tx.$queryRaw<{ id: number }[]>`
    SELECT id FROM unnest(${keyIds}::int[]) AS id
    CROSS JOIN LATERAL (
      SELECT FROM translations WHERE key_id = id AND locale_id <> ${localeId} LIMIT 1
    ) target`;
  return rows.map((row) => row.id);
}

async function pendingKeys(tx: Tx, project: Project, stored: Stored[]): Promise<KeysByLocale> {
  const byLocale = new Map<number, number[]>();
  for (const { localeId, keyIds } of stored) {
    const known = byLocale.get(localeId);
    if (known) known.push(...keyIds);
    else byLocale.set(localeId, [...keyIds]);
  }

  const longest = Math.max(LONG_LIST, project.keyCounter / 2);
  const listed = new Set<number>();
  for (const [localeId, keyIds] of byLocale) {
    if (keyIds.length > longest) byLocale.set(localeId, []);
    else keyIds.forEach((keyId) => listed.add(keyId));
  }

  const keys = await tx.$queryRaw<{ id: number; number: number }[]>`
    SELECT id, number FROM keys WHERE id = ANY(${[...listed]}::int[])`;
  const numbers = new Map(keys.map((key) => [key.id, key.number]));
  return new Map(
    [...byLocale].map(([localeId, keyIds]) => [localeId, keyIds.map((id) => numbers.get(id)!)]),
  );
}
