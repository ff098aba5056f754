import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../testing/cleanup.ts';
import { createServer, openDb, readConfig, serveDashboard } from '../index.ts';

const parent = await temporaryFolder();
const folder = join(parent, 'web');
await mkdir(join(folder, 'assets'), { recursive: true });
await writeFile(join(parent, 'beside.txt'), 'private');
await writeFile(join(folder, 'index.html'), 'page');
await writeFile(join(folder, 'assets/app-1.js'), 'script');
await writeFile(join(folder, 'assets/app-1.js.br'), brotliCompressSync('script'));
const app = createServer(readConfig({}), openDb(undefined));
await app.register(serveDashboard, { folder });

test.each(['/', '/setup', '/projects/shop.v2', `/${'long'.repeat(2000)}`])(
  'screen %# gets the page, to be revalidated',
  async (url) => {
    expect(await app.inject({ url, headers: { accept: 'text/html' } })).toMatchObject({
      statusCode: 200,
      body: 'page',
      headers: { 'cache-control': 'no-cache' },
    });
  },
);

test('a hashed file is compressed and cached for good', async () => {
  const response = await app.inject({
    url: '/assets/app-1.js',
    headers: { 'accept-encoding': 'br' },
  });

  expect(response.headers).toMatchObject({
    'content-encoding': 'br',
    'content-type': expect.stringContaining('javascript'),
    'cache-control': 'public, max-age=31536000, immutable',
  });
});

test.each(['/assets/gone.js', '/robots.txt', '/api/v1/nothing', '/cdn/x', '/..%2Fbeside.txt'])(
  '%s is not found',
  async (url) => {
    expect((await app.inject(url)).json()).toMatchObject({ status: 404, code: 'not-found' });
  },
);
