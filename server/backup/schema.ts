import pg from 'pg';
import type { Migration } from '../platform/index.ts';
import type { Table } from './format.ts';

const { escapeIdentifier } = pg;

type Kind = 'TABLE' | 'TYPE' | 'FUNCTION';

/** Read from the migrations, so that another program's objects in the database are left alone. */
function createdBy(migrations: Migration[], kind: Kind): string[] {
  const creation = new RegExp(`^CREATE (?:OR REPLACE |UNLOGGED )?${kind} "?(\\w+)`, 'gm');
  const names = migrations.flatMap(({ sql }) => [...sql.matchAll(creation)]);
  return [...new Set(names.map(([, name]) => name!))];
}

export async function ownTables(client: pg.Client, applied: Migration[]): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM unnest($1::text[]) AS name JOIN pg_attribute ON attrelid = to_regclass(quote_ident(name))
     WHERE attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY name ORDER BY name`,
    [createdBy(applied, 'TABLE')],
  );
  return rows;
}

export function columnList({ name, columns }: Table): string {
  return `${escapeIdentifier(name)} (${columns.map(escapeIdentifier).join(', ')})`;
}

export async function sequenceValues(
  client: pg.Client,
  tables: Table[],
): Promise<Record<string, string>> {
  const { rows } = await client.query<{ name: string; value: string | null }>(
    `SELECT s.relname AS name, pg_sequence_last_value(s.oid)::text AS value
     FROM pg_depend d JOIN pg_class s ON s.oid = d.objid AND s.relkind = 'S'
     WHERE d.refobjid = ANY($1::regclass[]) ORDER BY name`,
    [tables.map(({ name }) => escapeIdentifier(name))],
  );
  return Object.fromEntries(rows.flatMap(({ name, value }) => (value ? [[name, value]] : [])));
}

export async function dropSchema(client: pg.Client, applied: Migration[]): Promise<void> {
  for (const kind of ['TABLE', 'FUNCTION', 'TYPE'] as const) {
    for (const name of createdBy(applied, kind)) {
      await client.query(`DROP ${kind} IF EXISTS ${escapeIdentifier(name)} CASCADE`);
    }
  }
  await client.query('DELETE FROM _prisma_migrations');
}

/** Lets `load` fill the tables in any order, and checks each foreign key once afterwards. */
export async function withoutRowChecks(
  client: pg.Client,
  tables: Table[],
  load: () => Promise<void>,
): Promise<void> {
  const names = tables.map(({ name }) => escapeIdentifier(name));
  const { rows: foreignKeys } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname,
         pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY($1::regclass[])`,
    [names],
  );
  for (const { drop } of foreignKeys) await client.query(drop);
  for (const name of names) await client.query(`ALTER TABLE ${name} DISABLE TRIGGER USER`);
  await load();
  for (const name of names) await client.query(`ALTER TABLE ${name} ENABLE TRIGGER USER`);
  for (const { add } of foreignKeys) await client.query(add);
}
