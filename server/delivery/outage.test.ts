import { expect, test } from 'vitest';
import { query } from '../testing/databases.ts';
import { eventually } from '../testing/eventually.ts';
import { createPublishedProject, startService } from '../testing/index.ts';
import { filesChanged } from './origin.ts';

test('without Postgres the origin serves what it has, and afterwards jobs run again', async () => {
  const service = await startService({ LOCALOOM_LOG_LEVEL: 'silent' });
  const shop = await createPublishedProject(service, { publishOnSave: true });
  const { id } = await shop.addKey('pay', 'Pay');
  await shop.publish();
  await shop.texts('en');
  const name = new URL(service.app.config.databaseUrl).pathname.slice(1);
  const administer = (sql) => query(process.env.LOCALOOM_TEST_POSTGRES, sql);

  await administer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await administer(
    `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`,
  );
  filesChanged();

  expect((await service.app.inject('/health')).statusCode).toBe(503);
  expect(await shop.texts('en')).toEqual({ pay: 'Pay' });

  await administer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  await shop.translate(id, 'en', 'Pay now');
  await eventually(async () => expect(await shop.texts('en')).toEqual({ pay: 'Pay now' }));
});
