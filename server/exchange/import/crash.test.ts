import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { startServerProcess } from '../../testing/index.ts';
import { formOf } from '../testing.ts';

const texts = Object.fromEntries(
  Array.from({ length: 3000 }, (_, index) => [`key${index}`, 'Text']),
);
const files = { 'en.json': texts, 'de.json': texts };

function post(server, path, body, headers) {
  return fetch(`${server.url}/api/v1${path}`, {
    method: 'POST',
    headers: { authorization: `Bearer ${server.token}`, ...headers },
    body,
  });
}

test('after kill -9, an unfinished import has left nothing and a finished one everything', async () => {
  const first = await startServerProcess();
  const project = JSON.stringify({ slug: 'shop', name: 'Shop', sourceLocale: 'en' });
  await post(first, '/projects', project, { 'content-type': 'application/json' });
  const client = new pg.Client(first.env.DATABASE_URL);
  await client.connect();
  onTestFinished(() => client.end());
  const count = async (rows) =>
    (await client.query(`SELECT count(*)::int FROM ${rows}`)).rows[0].count;
  const stored = async () => [
    await count('locales'),
    await count('keys'),
    await count('translations'),
  ];

  // Layouts are written after all texts, so the import stops there with its work nearly done.
  await client.query('BEGIN; LOCK TABLE file_layouts IN SHARE MODE');
  const cutOff = post(first, '/projects/shop/imports', formOf(files)).catch(() => 'no answer');
  const waiting = `pg_locks WHERE relation = 'file_layouts'::regclass AND NOT granted
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
  await expect.poll(() => count(waiting), { timeout: 30_000 }).toBe(1);
  await first.kill('SIGKILL');
  await client.query('ROLLBACK');
  expect(await cutOff).toBe('no answer');

  const second = await startServerProcess(first.env);
  expect(await stored()).toEqual([1, 0, 0]);

  const answer = await post(second, '/projects/shop/imports', formOf(files));
  expect((await answer.json()).counts.added).toBe(6000);
  await second.kill('SIGKILL');
  expect(await stored()).toEqual([2, 3000, 6000]);
}, 120_000);
