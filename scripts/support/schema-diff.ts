import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
} from '@prisma/driver-adapter-utils';
import type { SchemaEngine } from '@prisma/schema-engine-wasm';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';
import { packageRoot } from '../../server/platform/paths.ts';

const schemaFolder = join(packageRoot, 'prisma', 'schema');
// Postgres's type IDs.
const CHAR = 18;
const NAME = 19;
const TEXT = 25;

/** Prisma cannot be told that triggers stand in for these two. The first migration says why. */
const REPLACED_BY_TRIGGERS =
  /-- AddForeignKey\n.* CONSTRAINT "translations_(key|locale)_id_fkey" .*\n*/g;

/** The package's entry imports its WebAssembly in a way that only bundlers understand. */
async function loadEngine(): Promise<typeof SchemaEngine> {
  const folder = dirname(createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm'));
  const code = await readFile(join(folder, 'schema_engine_bg.wasm'));
  const { instance } = await WebAssembly.instantiate(code, { './schema_engine_bg.js': bindings });
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  Reflect.get(bindings, '__wbg_set_wasm')(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return bindings.SchemaEngine;
}

/** The bindings hold one instance, and a second one would crash them. */
let loadedEngine: Promise<typeof SchemaEngine> | undefined;

async function readSchema(): Promise<{ path: string; content: string }[]> {
  const names = (await readdir(schemaFolder)).filter((name) => name.endsWith('.prisma'));
  return Promise.all(
    names.sort().map(async (path) => ({
      path,
      content: await readFile(join(schemaFolder, path), 'utf8'),
    })),
  );
}

/** The adapter knows no `"char"` or `name` columns, which Postgres's own catalog is full of. */
async function connectToCatalog(pool: pg.Pool): Promise<SqlDriverAdapter> {
  const query = pool.query.bind(pool);
  const originalTypes = new WeakMap<object, number[]>();
  Object.assign(pool, {
    async query(config: pg.QueryConfig, values?: unknown[]) {
      const result = await query(config, values);
      originalTypes.set(
        result.rows,
        result.fields.map((field) => field.dataTypeID),
      );
      for (const field of result.fields) {
        if ([CHAR, NAME].includes(field.dataTypeID)) field.dataTypeID = TEXT;
      }
      return result;
    },
  });

  const adapter = await new PrismaPg(pool, { schema: 'public' }).connect();
  const queryRaw = adapter.queryRaw.bind(adapter);
  adapter.queryRaw = async (statement) => {
    const result = await queryRaw(statement);
    originalTypes.get(result.rows)?.forEach((type, column) => {
      if (type === CHAR) result.columnTypes[column] = ColumnTypeEnum.Character;
    });
    return result;
  };
  return adapter;
}

async function diff(pool: pg.Pool): Promise<string> {
  const files = await readSchema();
  const adapter = await connectToCatalog(pool);
  const factory = Object.assign(new PrismaPg(pool), { connect: async () => adapter });
  const Engine = await (loadedEngine ??= loadEngine());
  const engine = await Engine.new(
    { datamodels: files.map(({ path, content }) => [path, content]) },
    () => {},
    bindMigrationAwareSqlAdapterFactory(factory),
  );
  const { stdout, exitCode } = await engine.diff({
    from: { tag: 'schemaDatasource', files, configDir: schemaFolder },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  const sql = exitCode === 0 ? '' : stdout?.replace(REPLACED_BY_TRIGGERS, '').trim();
  return sql ? `${sql}\n` : '';
}

/** The SQL that gives a database the shape of prisma/schema; empty when it has that shape. */
export async function schemaDiff(databaseUrl: string): Promise<string> {
  const pool = new pg.Pool({ connectionString: databaseUrl });
  try {
    return await diff(pool);
  } finally {
    await pool.end();
  }
}
