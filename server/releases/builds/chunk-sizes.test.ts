import { expect, test } from 'vitest';
import { createProject, startService } from '../../testing/index.ts';

const service = await startService();

test('a chunk is as large as the bundle that the CDN sends for it', async () => {
  const shop = await createProject(service, { locales: ['de'] });
  const home = await shop.addKey('home', 'Home');
  const terms = await shop.addKey('terms', 'Read the terms, and then read them again');
  await shop.translate(terms.id, 'de', 'Lies die Bedingungen, und dann lies sie noch einmal');
  await shop.request('POST', '/releases', {});
  expect((await shop.request('GET', '/chunk-sizes')).body).toMatchObject({
    build: null,
    chunks: [],
  });
  const chunks = { 'home.js': { ids: [home.id] }, 'terms.js': { ids: [terms.id] } };
  const { body: build } = await shop.request('POST', '/builds', { chunks });

  const { body: sizes } = await shop.request('GET', '/chunk-sizes?locale=de');

  const cdn = new URL(shop.cdnUrl).pathname;
  const manifest = (await service.app.inject(`${cdn}/builds/${build.id}/de.json`)).json();
  const bundle = await service.app.inject({
    url: `${cdn}/bundles/${manifest.chunks[build.chunks['terms.js']]}.json`,
    headers: { 'accept-encoding': 'br' },
  });
  expect(sizes).toMatchObject({
    build: build.id,
    everything: { keys: 2 },
    chunks: [
      { names: ['terms.js'], keys: 1, bytes: bundle.rawPayload.length },
      { names: ['home.js'] },
    ],
  });
});
