import { expect, test } from 'vitest';
import { createDatabase, query } from '../../server/testing/databases.ts';
import { schemaDiff } from './schema-diff.ts';

test('the migrations match the schema; if not, run `npm run migration -- <name>`', async () => {
  expect(await schemaDiff(await createDatabase())).toBe('');
});

test('a missing column is drift, and an index on an expression is not', async () => {
  const url = await createDatabase();
  await query(url, 'ALTER TABLE users DROP admin; CREATE INDEX by_hand ON users (lower(name))');

  const sql = await schemaDiff(url);

  expect(sql).toMatch(/ALTER TABLE "users" ADD COLUMN\s+"admin"/);
  expect(sql).not.toContain('by_hand');
});
