import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { startService } from '../testing/index.ts';
import { createPublishedProject } from '../testing/published.ts';

const service = await startService();
const shop = await createPublishedProject(service);
const { id } = await shop.addKey('pay', 'Pay');
await shop.publish();

const get = (path, headers) =>
  service.app.inject({ url: `${new URL(shop.cdnUrl).pathname}/${path}`, headers });

test.each([
  ['gzip, deflate, br', 'br', brotliDecompressSync],
  ['br;q=0, GZIP;q=0.5', 'gzip', gunzipSync],
  ['identity', undefined, (bytes) => bytes],
])('Accept-Encoding: %s gets %s', async (accepted, encoding, decode) => {
  const response = await get('messages/en/default.json', { 'accept-encoding': accepted });

  expect(response.headers['content-encoding']).toBe(encoding);
  expect(response.headers).toMatchObject({
    vary: 'Accept-Encoding',
    'access-control-allow-origin': '*',
    'content-type': 'application/json; charset=utf-8',
  });
  expect(decode(response.rawPayload).toString()).toBe('{"pay":"Pay"}');
});

test('a bundle is cached for a year, and a manifest for seconds', async () => {
  const app = await shop.deploy([id], { builtInRelease: undefined });
  const manifest = await get(`builds/${app.id}/en.json`);
  const bundle = await get(`bundles/${Object.values(manifest.json().chunks)[0]}.json`);

  expect(manifest.headers['cache-control']).toMatch(/^public, max-age=0, s-maxage=30\b/);
  expect(bundle.headers['cache-control']).toBe('public, max-age=31536000, immutable');
});

test('an ETag holds until the file changes', async () => {
  const headers = { 'if-none-match': (await get('index.json')).headers.etag };
  expect((await get('index.json', headers)).statusCode).toBe(304);

  await shop.publish();

  expect((await get('index.json', headers)).statusCode).toBe(200);
});

test('a 404 is readable from any page, and no cache keeps it', async () => {
  const { statusCode, headers } = await get('bundles/none.json');

  expect(statusCode).toBe(404);
  expect(headers).toMatchObject({
    'cache-control': 'no-store',
    'access-control-allow-origin': '*',
  });
});

test('over a socket, a file from memory gets the answer that the first request got', async () => {
  const app = await shop.deploy([id], { builtInRelease: undefined });
  const { chunks } = await app.manifest('en');
  await service.listen();
  const project = await shop.request('GET', '');
  const url = `${project.body.cdnUrl}/bundles/${Object.values(chunks)[0]}.json`;
  async function answerTo(target, headers) {
    const response = await fetch(target, { headers });
    const given = { ...Object.fromEntries(response.headers), date: undefined };
    return { status: response.status, headers: given, text: await response.text() };
  }

  const routed = await answerTo(`${url}?through=the-route`);

  expect(await answerTo(url)).toEqual(routed);
  expect(routed.text).toBe(`{"${id}":"Pay"}`);
  expect((await answerTo(url, { 'if-none-match': routed.headers.etag })).status).toBe(304);
});
