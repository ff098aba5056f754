import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { writeQueue } from './write-queue.ts';

function pending() {
  const write = {};
  write.promise = new Promise((resolve, reject) => Object.assign(write, { resolve, reject }));
  return write;
}

test('a fourth write waits until any of the others is done', async () => {
  const queue = writeQueue();
  const writes = Array.from({ length: 4 }, pending);
  for (const { promise } of writes.slice(0, 3)) await queue.add(promise);
  const events = [];

  const adding = queue.add(writes[3].promise).then(() => events.push('added'));
  for (let turn = 0; turn < 5; turn++) await setImmediate();
  events.push('second is done');
  writes[1].resolve();
  await adding;

  expect(events).toEqual(['second is done', 'added']);
});

test('the first failure is thrown, and not its echo', async () => {
  const queue = writeQueue();
  const [echo, cause] = [pending(), pending()];
  await queue.add(echo.promise);
  await queue.add(cause.promise);

  cause.reject(new Error('disk full'));
  echo.reject(new Error('transaction aborted'));

  await expect(queue.drain()).rejects.toThrow('disk full');
});
