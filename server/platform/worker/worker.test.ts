import { afterEach, expect, test, vi } from 'vitest';
import { ApiError } from '../errors.ts';
import { crash, processId, refuse } from './fixtures/tasks.ts';
import { sendLongTasksTo } from './long-task.ts';
import { createWorker } from './worker.ts';

let worker;
afterEach(() => worker.stop());

function withWorker(idleMs = 60_000) {
  const db = {};
  const script = `${import.meta.dirname}/fixtures/serve.ts`;
  worker = createWorker({ command: ['--import=tsx', script], databaseUrl: '', idleMs });
  sendLongTasksTo(worker, db);
  return db;
}

test('quick work starts no worker, and long work shares one', async () => {
  const db = withWorker();

  expect(await processId(db, true)).toBe(process.pid);
  const [first, second] = await Promise.all([processId(db), processId(db)]);

  expect(first).not.toBe(process.pid);
  expect(second).toBe(first);
});

test('a refusal arrives as it was thrown', async () => {
  const error = await refuse(withWorker()).catch((thrown) => thrown);

  expect(error).toBeInstanceOf(ApiError);
  expect(error).toMatchObject({ status: 422, code: 'broken-file', extra: { line: 3 } });
});

test('a worker that dies fails its work, and the next work gets a new one', async () => {
  const db = withWorker();
  const before = await processId(db);

  await expect(crash(db)).rejects.toMatchObject({ status: 503, code: 'work-interrupted' });

  expect(await processId(db)).not.toBe(before);
});

test('an idle worker ends', async () => {
  const pid = await processId(withWorker(10));

  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH'), 20_000);
});
