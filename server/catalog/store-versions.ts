import { arrayLiteral, Prisma, type Translation, type Tx } from '../platform/index.ts';

export interface Authorship {
  author: string;
  origin: Translation['origin'];
  importId?: number;
}

interface Version extends Pick<Translation, 'keyId' | 'localeId' | 'text' | 'broken'> {
  /** Default: translated. */
  state?: Translation['state'];
}

export interface NewVersion extends Version {
  restate: boolean;
}

/** A checked text for a key that this transaction has created, so that nobody else can write one. */
export interface FirstVersion extends Version {
  text: string;
  sourceVersion: number;
}

/** The keys that got a new version in one locale. */
export interface Stored {
  localeId: number;
  keyIds: number[];
}

const STORED_BY_LOCALE = Prisma.sql`
  SELECT locale_id AS "localeId", json_agg(key_id) AS "keyIds" FROM stored GROUP BY locale_id`;

/** Stores one batch, all in the source locale or none, with at most one version of each translation. */
export async function storeVersions(
  tx: Tx,
  versions: NewVersion[],
  authorship: Authorship,
  areSources: boolean,
): Promise<Stored[]> {
  const table = asTable(versions);
  const insert = insertMissing(table, authorship, areSources);
  const inserted = await tx.$queryRaw<Stored[]>`
    WITH stored AS (${insert} ON CONFLICT DO NOTHING RETURNING key_id, locale_id)
    ${STORED_BY_LOCALE}`;
  const insertedCount = inserted.reduce((sum, { keyIds }) => sum + keyIds.length, 0);
  if (insertedCount === versions.length) return inserted;

  // The rows that were just inserted do not differ from the batch, so this passes over them.
  return [...inserted, ...(await replaceVersions(tx, table, authorship, areSources))];
}

/** Quicker than `storeVersions`, as it reads no key and looks out for no conflict. */
export async function storeFirstVersions(
  tx: Tx,
  versions: readonly FirstVersion[],
  { author, origin, importId }: Authorship,
): Promise<Stored[]> {
  await tx.$executeRaw`
    INSERT INTO translations
      (key_id, locale_id, text, state, broken, source_version, version, origin, author, import_id)
    SELECT ${sharedColumns(versions)}, unnest(${column(versions, 'sourceVersion')}::int[]), 1,
      ${origin}::origin, ${author}, ${importId ?? null}::int`;
  return byLocale(versions);
}

function asTable(versions: NewVersion[]): Prisma.Sql {
  return Prisma.sql`ROWS FROM (
    ${sharedColumns(versions)}, unnest(${column(versions, 'restate')}::boolean[])
  ) AS v(key_id, locale_id, text, state, broken, restate)`;
}

function sharedColumns(versions: readonly Version[]): Prisma.Sql {
  const texts = JSON.stringify(versions.map((version) => version.text));
  const states = arrayLiteral(versions.map((version) => version.state ?? 'translated'));
  return Prisma.sql`
    unnest(${column(versions, 'keyId')}::int[]), unnest(${column(versions, 'localeId')}::int[]),
    json_array_elements_text(${texts}::json), unnest(${states}::state[]),
    unnest(${column(versions, 'broken')}::boolean[])`;
}

function column<Field extends string>(
  rows: readonly Record<NoInfer<Field>, number | boolean>[],
  field: Field,
): string {
  return arrayLiteral(rows.map((row) => row[field]));
}

function byLocale(versions: readonly Version[]): Stored[] {
  const stored = new Map<number, Stored>();
  for (const { localeId, keyId } of versions) {
    if (!stored.has(localeId)) stored.set(localeId, { localeId, keyIds: [] });
    stored.get(localeId)!.keyIds.push(keyId);
  }
  return [...stored.values()];
}

function insertMissing(
  table: Prisma.Sql,
  { author, origin, importId }: Authorship,
  areSources: boolean,
): Prisma.Sql {
  const sourceVersion = areSources ? Prisma.sql`1` : Prisma.sql`k.source_version`;
  return Prisma.sql`
    INSERT INTO translations
      (key_id, locale_id, version, text, state, broken, source_version, origin, author, import_id)
    SELECT v.key_id, v.locale_id, 1, v.text, v.state, v.broken, ${sourceVersion},
      ${origin}::origin, ${author}, ${importId ?? null}::int
    FROM ${table} JOIN keys k ON k.id = v.key_id
    WHERE v.text IS NOT NULL`;
}

function replaceVersions(
  tx: Tx,
  table: Prisma.Sql,
  { author, origin, importId }: Authorship,
  areSources: boolean,
): Promise<Stored[]> {
  // A person who saves the same text again vouches for it. A file that repeats it does not.
  const renewsSameText =
    origin === 'import'
      ? Prisma.sql`v.restate AND t.state <> v.state AND NOT t.held_back`
      : Prisma.sql`t.state <> v.state OR t.source_version < k.source_version`;

  return tx.$queryRaw`
    WITH replaced AS (
      SELECT t.*, v.text AS new_text, v.state AS new_state, v.broken AS new_broken,
        CASE WHEN ${areSources}::boolean AND t.text IS DISTINCT FROM v.text
          THEN t.version + 1 ELSE k.source_version END AS new_source_version
      FROM ${table}
      JOIN translations t ON t.key_id = v.key_id AND t.locale_id = v.locale_id
      JOIN keys k ON k.id = v.key_id
      WHERE t.text IS DISTINCT FROM v.text OR (v.text IS NOT NULL AND (${renewsSameText}))
        OR (t.held_back AND ${origin !== 'import'}::boolean)
      FOR NO KEY UPDATE OF t
    ), kept AS (
      INSERT INTO revisions (key_id, locale_id, version, text, state, held_back, source_version,
        origin, author, import_id, saved_at)
      SELECT key_id, locale_id, version, text, state, held_back, source_version,
        origin, author, import_id, saved_at
      FROM replaced
    ), stored AS (
      UPDATE translations t
      SET version = r.version + 1, text = r.new_text, state = r.new_state, broken = r.new_broken,
        held_back = false, source_version = r.new_source_version, origin = ${origin}::origin,
        author = ${author}, import_id = ${importId ?? null}::int, saved_at = clock_timestamp()
      FROM replaced r
      WHERE t.key_id = r.key_id AND t.locale_id = r.locale_id
      RETURNING t.key_id, t.locale_id
    ) ${STORED_BY_LOCALE}`;
}
