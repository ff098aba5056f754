import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { startServerProcess, startService, temporaryFolder } from './testing/index.ts';

const account = { email: 'admin@example.org', name: 'Admin', password: 'correct horse' };
const secretOf = (server) => new RegExp(`${server.url}/setup#(\\S+)`).exec(server.output())?.[1];

function post(server, path, body) {
  const headers = { 'content-type': 'application/json' };
  return fetch(`${server.url}/api/v1${path}`, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  });
}

test('the embedded database outlives kill -9, and its Postgres never outlives the server', async () => {
  const folder = await temporaryFolder();
  const isPostgresRunning = () => existsSync(join(folder, 'postgres', 'postmaster.pid'));
  const first = await startServerProcess({ LOCALOOM_DATA_DIR: folder });
  expect((await post(first, '/setup', { ...account, secret: secretOf(first) })).status).toBe(201);

  await first.kill('SIGKILL');
  const second = await startServerProcess(first.env);

  expect(secretOf(second)).toBeUndefined();
  expect((await post(second, '/session', account)).status).toBe(200);
  expect(isPostgresRunning()).toBe(true);
  await second.kill('SIGKILL');
  await vi.waitFor(() => expect(isPostgresRunning()).toBe(false), 20_000);
}, 120_000);

test('a stop lets a running request finish, and no secret is logged', async () => {
  const server = await startServerProcess({ LOCALOOM_LOG_LEVEL: 'debug' });
  await post(server, '/session', account);
  const upload = request(`${server.url}/api/v1/tokens`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${server.token}`,
      'content-type': 'application/json',
      expect: '100-continue',
    },
  });
  upload.flushHeaders();
  await once(upload, 'continue');

  const stopped = server.stop();
  await sleep(300);
  const [response] = await once(upload.end('{"name":"CI"}'), 'response');

  expect(response.resume().statusCode).toBe(201);
  expect(await stopped).toBe(0);
  expect(server.output()).toContain('"code":"wrong-credentials"');
  for (const secret of [
    server.token,
    account.password,
    new URL(server.env.DATABASE_URL).password,
  ]) {
    expect(server.output()).not.toContain(secret);
  }
});

test('a port in use gets one sentence', async () => {
  const { port } = new URL(await (await startService()).listen());

  await expect(startServerProcess({ PORT: port })).rejects.toThrow(
    `ended with 1:\nLocaloom cannot run.\n127.0.0.1:${port} is already in use.`,
  );
});
