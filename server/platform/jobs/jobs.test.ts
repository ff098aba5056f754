import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { eventually } from '../../testing/eventually.ts';
import { startService } from '../../testing/index.ts';
import { inTransaction } from '../db.ts';
import { debounce, defineJob, enqueue } from './job.ts';

const env = { LOCALOOM_LOG_LEVEL: 'silent' };
const { app, db } = await startService(env);

function recorded(name, handling = {}) {
  const job = defineJob(name, { retries: 1 });
  const runs = [];
  const run = async (data, attempt) => {
    runs.push(data);
    await handling.run?.(data, attempt);
  };
  app.jobs.handle(job, { ...handling, run });
  return { job, runs };
}

test('a job exists only if its transaction commits', async () => {
  const { job, runs } = recorded('commit');

  const failing = inTransaction(db, async (tx) => {
    await enqueue(tx, job, ['undone']);
    throw new Error('no');
  });
  await expect(failing).rejects.toThrow('no');
  await inTransaction(db, (tx) => enqueue(tx, job, ['done']));

  await eventually(() => expect(runs).toEqual(['done']));
});

test('a failed job runs again, and knows its last attempt', async () => {
  const attempts = [];
  const { job } = recorded('retry', {
    run: (_data, { isLast }) => Promise.reject(new Error(`${attempts.push(isLast)}`)),
  });

  await enqueue(db, job, [{}]);

  await eventually(() => expect(attempts).toEqual([false, true]));
});

test('a stuck job holds up its own lane only', async () => {
  const { job, runs } = recorded('lanes', {
    lane: (data) => data,
    run: (data, { signal }) => data === 'stuck' && once(signal, 'abort'),
  });

  await enqueue(db, job, ['stuck', 'stuck', 'free', 'free']);

  await eventually(() => expect(runs.toSorted()).toEqual(['free', 'free', 'stuck']));
});

test('debounced calls with the same data make one run', async () => {
  const { job, runs } = recorded('debounce');

  await inTransaction(db, async (tx) => {
    for (const data of [1, 1, 2, 1]) {
      await debounce(tx, job, data, { quietSeconds: 0.1, atMostSeconds: 5 });
    }
  });
  await enqueue(db, job, [3], { delaySeconds: 0.5 });

  await eventually(() => expect(runs.toSorted()).toEqual([1, 2, 3]));
});

test('a server that stops hands its jobs to another', async () => {
  const job = defineJob('hand over', { retries: 0 });
  const first = await startService(env);
  const interrupted = vi.fn((_data, { signal }) =>
    once(signal, 'abort').then(() => signal.throwIfAborted()),
  );
  first.app.jobs.handle(job, { run: interrupted });
  await enqueue(first.db, job, [{}]);
  await eventually(() => expect(interrupted).toHaveBeenCalled());

  const second = await startService({ ...env, DATABASE_URL: first.app.config.databaseUrl });
  const run = vi.fn(async () => {});
  second.app.jobs.handle(job, { run });
  await first.app.jobs.stop();

  await eventually(() => expect(run).toHaveBeenCalledOnce());
});
