import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { afterFile, temporaryFolder } from '../../testing/cleanup.ts';
import { query } from '../../testing/databases.ts';
import { startEmbeddedPostgres } from './embedded.ts';

describe('a running Postgres', async () => {
  const folder = await temporaryFolder();
  const { url, stop } = await startEmbeddedPostgres(folder);
  afterFile(stop);

  test('finds trigrams in Russian and Chinese', async () => {
    await query(url, 'CREATE EXTENSION pg_trgm');

    const rows = await query(
      url,
      `SELECT similarity('Корзина', 'корзина') AS ru, similarity('购物车', '购物车') AS zh`,
    );

    expect(rows).toEqual([{ ru: 1, zh: 1 }]);
  });

  test('keeps a second start off its folder', async () => {
    await expect(startEmbeddedPostgres(folder)).rejects.toThrow(
      `Another Localoom is already using the data folder ${folder}.`,
    );
    expect(await query(url, 'SELECT 1 AS alive')).toEqual([{ alive: 1 }]);
  });

  test('comes back with its data after it was killed', async () => {
    await query(url, 'CREATE TABLE kept AS SELECT 7 AS value');
    const pid = async () =>
      parseInt(await readFile(join(folder, 'postgres/postmaster.pid'), 'utf8'));
    const killed = await pid();

    process.kill(killed, 'SIGKILL');

    await vi.waitFor(async () => {
      expect(await pid()).not.toBe(killed);
      expect(await query(url, 'SELECT value FROM kept')).toEqual([{ value: 7 }]);
    }, 30_000);
  });
});

test('a data folder that is a file is named', async () => {
  const file = join(await temporaryFolder(), 'file');
  await writeFile(file, '');

  await expect(startEmbeddedPostgres(file)).rejects.toThrow(`${file} (LOCALOOM_DATA_DIR) cannot`);
});

test('a data folder inside a private folder works, except for root, who is told why', async () => {
  const closed = await temporaryFolder();
  await mkdir(join(closed, 'data'));

  const outcome = await startEmbeddedPostgres(join(closed, 'data')).then(
    (postgres) => postgres.stop().then(() => 'started'),
    (error) => error.message,
  );

  expect(outcome).toContain(process.getuid() === 0 ? `chmod o+x ${closed}` : 'started');
});
