import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { startService } from '../testing/index.ts';
import { forgetQueries } from './query-history.ts';

const { db } = await startService();
const MEGABYTE = 1024 * 1024;

function heldBytes() {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return process.memoryUsage().heapUsed;
}

test('the values of past queries are let go', async () => {
  const before = heldBytes();
  for (let count = 0; count < 10; count++) {
    await db.$queryRaw`SELECT length(${String(count).repeat(4 * MEGABYTE)}::text)`;
  }
  await db.$queryRaw`SELECT 1`;

  forgetQueries();

  expect(heldBytes() - before).toBeLessThan(10 * MEGABYTE);
});
