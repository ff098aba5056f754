import { buffer } from 'node:stream/consumers';
import S3rver from 's3rver';
import { beforeEach, expect, test } from 'vitest';
import { eventually } from '../../testing/eventually.ts';
import {
  afterFile,
  createPublishedProject,
  startService,
  temporaryFolder,
} from '../../testing/index.ts';
import { whileReading } from '../../testing/readers.ts';
import { addReceiver, serveOnLoopback } from '../../testing/receiver.ts';

const s3rver = new S3rver({
  address: '127.0.0.1',
  port: 0,
  silent: true,
  directory: await temporaryFolder(),
  configureBuckets: [{ name: 'texts' }],
});
const s3rverUrl = `http://127.0.0.1:${(await s3rver.run()).port}`;
afterFile(async () => s3rver.httpServer.close().closeAllConnections());

/** What to do to the nth write: 'refuse' it, or apply it and 'hang up' without an answer. */
let faultOf;
let writes;
beforeEach(() => {
  faultOf = () => undefined;
  writes = [];
});

// Requests take turns, because s3rver, unlike S3, shows a file while it is being written.
let turn = Promise.resolve();
const endpoint = await serveOnLoopback(async (request, response) => {
  const { method, url } = request;
  const body = method === 'PUT' ? await buffer(request) : undefined;
  const fault = method === 'GET' ? undefined : faultOf(writes.push(url), url);
  if (fault === 'refuse') return response.writeHead(503).end('<Code>SlowDown</Code>');
  turn = turn.then(async () => {
    const headers = { 'cache-control': request.headers['cache-control'] ?? '' };
    const answer = await fetch(s3rverUrl + url, { method, body, headers });
    const bytes = Buffer.from(await answer.arrayBuffer());
    if (fault) response.destroy();
    else response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(bytes);
  });
});

const env = {
  LOCALOOM_LOG_LEVEL: 'silent',
  LOCALOOM_WEBHOOK_ALLOW_PRIVATE: 'true',
  LOCALOOM_CDN_URL: `${endpoint}/texts`,
  LOCALOOM_S3_ENDPOINT: endpoint,
  LOCALOOM_S3_BUCKET: 'texts',
  LOCALOOM_S3_ACCESS_KEY_ID: 'S3RVER',
  LOCALOOM_S3_SECRET_ACCESS_KEY: 'S3RVER',
};
const service = await startService(env);

async function mirroredShop() {
  const shop = await createPublishedProject(service, { locales: ['de'] });
  const { id } = await shop.addKey('pay', 'Pay');
  await shop.publish();
  const app = await shop.deploy([id], { builtInRelease: undefined });
  const mirrored = () =>
    eventually(async () =>
      expect((await shop.request('GET', '/delivery')).body.bucketBacklog).toBe(0),
    );
  await mirrored();
  return { shop, id, app, mirrored, get: (path) => fetch(`${shop.cdnUrl}/${path}`) };
}

test('a publish uploads what changed, bundles first and the index last', async () => {
  const { shop, id, app, mirrored, get } = await mirroredShop();
  writes = [];

  await shop.translate(id, 'de', 'Zahlen');
  await shop.publish();
  await mirrored();

  const [bundle, ...rest] = writes.map((url) => url.split('/').slice(4).join('/'));
  expect(rest.pop()).toBe('index.json');
  expect(rest.sort()).toEqual([
    `builds/${app.id}/de.json`,
    'compiled/de/default.json',
    'messages/de/default.json',
  ]);
  const response = await get(bundle);
  expect(response.headers.get('cache-control')).toContain('immutable');
  expect(await response.json()).toEqual({ [id]: 'Zahlen' });
});

test('through 50 publishes and failing writes, no manifest names a missing bundle', async () => {
  const { shop, id, app, mirrored, get } = await mirroredShop();
  const manifest = () => `builds/${app.id}/de.json`;
  faultOf = (count) => ({ 0: 'refuse', 1: 'refuse', 5: 'hang up' })[count % 11];
  const passingFaults = faultOf;

  const { releases, missing } = await whileReading(shop.cdnUrl, [manifest, manifest], async () => {
    for (let round = 1; round <= 50; round++) {
      // For a while no bundle gets through at all.
      const isOutage = round > 20 && round <= 30;
      faultOf = (count, url) =>
        isOutage && url.includes('/bundles/') ? 'refuse' : passingFaults(count);
      await shop.translate(id, 'de', `Zahlen ${round}`);
      await shop.publish();
      if (round % 10 === 0 && !isOutage) await mirrored();
    }
  });

  expect(missing).toEqual([]);
  expect(releases.size).toBeGreaterThan(3);
  expect(await (await get(manifest())).json()).toEqual(await app.manifest('de'));
});

test('a job that the bucket refused is retried, and webhooks wait for it', async () => {
  const { shop, id, get } = await mirroredShop();
  const receiver = await addReceiver(shop, ['release.published']);
  writes = [];
  faultOf = (count, url) => (url.includes('/bundles/') && count <= 3 ? 'refuse' : undefined);

  await shop.translate(id, 'de', 'Jetzt zahlen');
  await shop.publish();
  await eventually(() => expect(receiver.received).toHaveLength(1));

  expect(await (await get('messages/de/default.json')).json()).toEqual({ pay: 'Jetzt zahlen' });
});

test('a file that is no longer published leaves the bucket', async () => {
  const { shop, mirrored, get } = await mirroredShop();
  const { id } = await shop.addKey('title', 'Help', { namespace: 'help/ü+ b' });
  const status = async () => (await get('messages/en/help/%C3%BC%2B%20b.json')).status;
  await shop.publish();
  await mirrored();
  expect(await status()).toBe(200);

  await shop.deleteKey(id);
  await shop.publish();

  await eventually(async () => expect(await status()).toBe(404));
});

test('a bucket that is set up later gets what was published before', async () => {
  const earlier = await startService();
  const shop = await createPublishedProject(earlier);
  await shop.publish();
  await earlier.app.jobs.stop();

  await startService({ ...env, DATABASE_URL: earlier.app.config.databaseUrl });

  const index = `${env.LOCALOOM_CDN_URL}/cdn/${(await shop.row()).cdnKey}/index.json`;
  await eventually(async () => expect((await fetch(index)).status).toBe(200));
});
