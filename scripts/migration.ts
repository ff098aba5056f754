// Writes a migration with what prisma/schema has and the earlier migrations lack.
import { mkdir, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { migrationsFolder } from '../server/platform/paths.ts';
import { migrate } from '../server/platform/postgres/migrate.ts';
import { startScratchPostgres } from '../server/testing/databases.ts';
import { schemaDiff } from './support/schema-diff.ts';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { empty: { type: 'boolean' } },
});
const [name = ''] = positionals;
if (!/^[a-z0-9_-]+$/.test(name)) {
  console.error('Usage: npm run migration -- <name_in_lower_case> [--empty]');
  process.exit(2);
}

async function missingSql(): Promise<string> {
  const postgres = await startScratchPostgres();
  try {
    await migrate(postgres.url);
    return await schemaDiff(postgres.url);
  } finally {
    await postgres.stop();
  }
}

const sql = values.empty ? '' : await missingSql();
if (sql || values.empty) {
  const timestamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const folder = join(migrationsFolder, `${timestamp}_${name}`);
  await mkdir(folder);
  await writeFile(join(folder, 'migration.sql'), sql);
  console.log(`Wrote ${relative('.', join(folder, 'migration.sql'))}`);
} else {
  console.log('The migrations match the schema. For SQL written by hand, add --empty.');
}
