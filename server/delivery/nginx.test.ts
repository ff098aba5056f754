import { expect, test as anyTest } from 'vitest';
import { createPublishedProject, startNginx, startService } from '../testing/index.ts';
import { withoutNginx } from '../testing/nginx.ts';
import { whileReading } from '../testing/readers.ts';

const service = await startService();
const isSkipped = withoutNginx();
const test = anyTest.skipIf(isSkipped);
const nginx = isSkipped ? '' : await startNginx([await service.listen()]);
const shop = await createPublishedProject(service, { locales: ['de'] });
const { id } = await shop.addKey('pay', 'Pay');
await shop.publish();
const app = await shop.deploy([id], { builtInRelease: undefined });
const cdnUrl = nginx + new URL(shop.cdnUrl).pathname;

test('through 50 publishes, no manifest from the cache names a missing bundle', async () => {
  let release = 1;
  const cached = () => `builds/${app.id}/de.json`;
  // These readers keep getting past the cached manifest, as others do every 30 seconds.
  const newest = () => `${cached()}?release=${release}`;
  const next = () => `${cached()}?release=${release}-${Date.now()}`;

  const { releases, missing } = await whileReading(cdnUrl, [cached, newest, next], async () => {
    for (let round = 1; round <= 50; round++) {
      await shop.translate(id, 'de', `Zahlen ${round}`);
      release = await shop.publish();
    }
  });

  expect(missing).toEqual([]);
  expect(releases.size).toBeGreaterThan(10);
});

test('the cache keeps one copy for each encoding', async () => {
  async function get(accepted) {
    const headers = { 'accept-encoding': accepted };
    const response = await fetch(`${cdnUrl}/messages/en/default.json`, { headers });
    expect(await response.json()).toEqual({ pay: 'Pay' });
    return ['x-cache', 'content-encoding', 'vary'].map((name) => response.headers.get(name));
  }

  expect(await get('gzip, br')).toEqual(['MISS', 'br', 'Accept-Encoding']);
  expect(await get('br, zstd')).toEqual(['HIT', 'br', 'Accept-Encoding']);
  expect(await get('br;q=0, gzip')).toEqual(['MISS', 'gzip', 'Accept-Encoding']);
});

test('a 404 is not kept', async () => {
  const status = async () => (await fetch(`${cdnUrl}/messages/fr/default.json`)).status;
  expect(await status()).toBe(404);

  await shop.addLocale('fr');
  await shop.publish();

  expect(await status()).toBe(200);
});

test('the API and reports of missing keys pass through', async () => {
  const body = JSON.stringify({ keys: [{ name: 'lost', locale: 'de' }] });
  await fetch(`${cdnUrl}/missing`, { method: 'POST', body });

  const report = await fetch(`${nginx}/api/v1/projects/${shop.slug}/reports/missing?kind=unknown`, {
    headers: { authorization: `Bearer ${service.token}` },
  });

  expect((await report.json()).items).toMatchObject([{ name: 'lost' }]);
});
