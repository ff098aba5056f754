import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { createPublishedProject, startServerProcess, startService } from '../../testing/index.ts';

test('after kill -9, an unfinished publish has left nothing and a finished one everything', async () => {
  const service = await startService();
  const env = { DATABASE_URL: service.app.config.databaseUrl };
  const shop = await createPublishedProject(service, { locales: ['de'] });
  const { id } = await shop.addKey('pay', 'Pay');
  await shop.translate(id, 'de', 'Zahlen');
  const publishOn = (server) =>
    fetch(`${server.url}/api/v1/projects/${shop.slug}/releases`, {
      method: 'POST',
      headers: { authorization: `Bearer ${server.token}`, 'content-type': 'application/json' },
      body: '{}',
    });
  const client = new pg.Client(env.DATABASE_URL);
  await client.connect();
  onTestFinished(() => client.end());

  // Pending changes are cleared after every locale's files are written.
  const first = await startServerProcess(env, { built: true });
  await client.query('BEGIN; LOCK TABLE pending_changes IN SHARE MODE');
  const cutOff = publishOn(first).catch(() => 'no answer');
  const waiting = `SELECT FROM pg_locks WHERE relation = 'pending_changes'::regclass AND NOT granted
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
  await expect
    .poll(async () => (await client.query(waiting)).rowCount, { timeout: 30_000 })
    .toBe(1);
  await first.kill('SIGKILL');
  await client.query('ROLLBACK');

  expect(await cutOff).toBe('no answer');
  expect(await shop.list('/releases')).toEqual([]);
  expect(await shop.texts('de')).toBeUndefined();

  const second = await startServerProcess(env, { built: true });
  expect(await (await publishOn(second)).json()).toMatchObject({ number: 1 });
  await second.kill('SIGKILL');

  expect(await shop.texts('de')).toEqual({ pay: 'Zahlen' });
  expect(await shop.file('index.json')).toMatchObject({ release: 1, locales: ['de', 'en'] });
}, 120_000);
