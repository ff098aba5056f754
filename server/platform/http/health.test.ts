import { expect, test } from 'vitest';
import { startService } from '../../testing/index.ts';

test('the service is healthy while its database answers', async () => {
  const url = await (await startService()).listen();

  expect((await fetch(`${url}/health`)).status).toBe(200);
});

test('the service is alive but not ready without its database', async () => {
  const { app, db } = await startService();
  const [{ name }] = await db.$queryRaw`SELECT current_database()::text AS name`;
  const other = await startService();

  await other.db.$executeRawUnsafe(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await other.db.$executeRaw`
    SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = ${name}`;
  const during = await app.inject('/health');
  const liveness = await app.inject('/health/live');
  await other.db.$executeRawUnsafe(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);

  expect(liveness.statusCode).toBe(200);
  expect(during.statusCode).toBe(503);
  expect(during.json().code).toBe('database-unavailable');
  expect((await app.inject('/health')).statusCode).toBe(200);
});
