import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../testing/cleanup.ts';
import { createDatabase, query } from '../../testing/databases.ts';
import { migrate } from './migrate.ts';

const first = { '1_first': 'CREATE TABLE a ();\nCREATE TABLE b ();' };

async function folderWith(migrations) {
  const folder = await temporaryFolder();
  for (const [name, sql] of Object.entries(migrations)) {
    await mkdir(join(folder, name));
    await writeFile(join(folder, name, 'migration.sql'), sql);
  }
  return folder;
}

async function tablesOf(url) {
  const rows = await query(
    url,
    `SELECT tablename FROM pg_tables WHERE tablename ~ '^.$' ORDER BY 1`,
  );
  return rows.map(({ tablename }) => tablename);
}

test('replicas that start at once apply each migration once', async () => {
  const url = await createDatabase({ migrated: false });
  const folder = await folderWith(first);

  const applied = await Promise.all([1, 2, 3].map(() => migrate(url, folder)));

  expect(applied.flat()).toEqual(['1_first']);
});

test('a failed migration leaves nothing of itself', async () => {
  const url = await createDatabase({ migrated: false });
  const folder = await folderWith({ ...first, '2_bad': 'CREATE TABLE c (); SELECT 1/0;' });

  await expect(migrate(url, folder)).rejects.toThrow('2_bad failed and was undone: division by');
  expect(await tablesOf(url)).toEqual(['a', 'b']);
});

test('a newer database is refused untouched', async () => {
  const url = await createDatabase({ migrated: false });
  await migrate(url, await folderWith({ '9_future': 'CREATE TABLE z ();' }));

  await expect(migrate(url, await folderWith(first))).rejects.toThrow(/newer .* 9_future/);
  expect(await tablesOf(url)).toEqual(['z']);
});

test('an edited migration is refused, but other line ends are no edit', async () => {
  const url = await createDatabase({ migrated: false });
  await migrate(url, await folderWith(first));
  const withCrlf = await folderWith({ '1_first': first['1_first'].replace('\n', '\r\n') });

  expect(await migrate(url, withCrlf)).toEqual([]);
  await expect(migrate(url, await folderWith({ '1_first': '' }))).rejects.toThrow('was edited');
});

test('a wrong password is reported without being repeated', async () => {
  const url = Object.assign(new URL(await createDatabase()), { password: 'hidden' });

  const error = await migrate(url.href).catch((thrown) => thrown);

  expect(error.message).toContain('DATABASE_URL cannot be reached: password authentication failed');
  expect(error.message).not.toContain('hidden');
});
