import { test } from 'vitest';
import { eventually } from '../testing/eventually.ts';
import { createPublishedProject, startServerProcess, startService } from '../testing/index.ts';
import { addReceiver } from '../testing/receiver.ts';

// These wait for real time-outs and leases, so they run side by side.

const env = { LOCALOOM_WEBHOOK_ALLOW_PRIVATE: 'true', LOCALOOM_LOG_LEVEL: 'silent' };
const service = await startService(env);
const answersOf = ({ received }) => received.map(({ answer }) => answer);

test.concurrent('an event outlasts a 500 and a time-out, under one ID', async ({ expect }) => {
  const shop = await createPublishedProject(service);
  const receiver = await addReceiver(shop, ['release.published'], [500, 'never']);

  await shop.publish();

  await eventually(async () =>
    expect(await shop.list(`/webhooks/${receiver.id}/deliveries`)).toMatchObject([
      {
        status: 'delivered',
        attempts: [{ status: 200 }, { error: 'No answer in 10 s.' }, { status: 500 }],
      },
    ]),
  );
  expect(answersOf(receiver)).toEqual([500, 'never', 200]);
  expect(new Set(receiver.received.map(({ id }) => id)).size).toBe(1);
});

test.concurrent('a receiver that hangs delays no other', async ({ expect }) => {
  const locales = 'ar bg cs da de el es fi fr he hu it ja ko nl pl pt ro sv'.split(' ');
  const shop = await createPublishedProject(service, { locales });
  await shop.addKey('pay', 'Pay');
  const slow = await addReceiver(shop, ['locale.published'], Array(20).fill('never'));
  const quick = await addReceiver(shop, ['locale.published']);

  await shop.publish();

  await eventually(() => expect(quick.received).toHaveLength(20));
  const log = await shop.list(`/webhooks/${slow.id}/deliveries`);
  expect(log.map(({ attempts }) => attempts.length)).toEqual(Array(20).fill(0));
});

test.concurrent(
  'events outlast a kill -9, whether or not they were under way',
  { timeout: 150_000 },
  async ({ expect }) => {
    const setup = await startService(env);
    await setup.app.jobs.stop();
    const shop = await createPublishedProject(setup);
    const receiver = await addReceiver(shop, ['release.published'], ['never', 'never']);
    const server = await startServerProcess({ ...env, DATABASE_URL: setup.app.config.databaseUrl });
    const publish = () =>
      fetch(`${server.url}/api/v1/projects/${shop.slug}/releases`, {
        method: 'POST',
        headers: { authorization: `Bearer ${server.token}` },
      });

    await publish();
    await eventually(() => expect(receiver.received).toHaveLength(1));
    await publish();
    await server.kill('SIGKILL');
    await startServerProcess(server.env);
    receiver.answers.length = 0;

    await eventually(() => {
      const accepted = receiver.received.filter(({ answer }) => answer === 200);
      expect(new Set(accepted.map(({ data }) => data.release))).toEqual(new Set([1, 2]));
    });
  },
);
