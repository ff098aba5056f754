import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import type { Browser, Response } from 'playwright-core';
import type { Route } from './outline.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
};

export interface Visit {
  /** Of all bodies, each compressed with Brotli at its best. */
  bytes: number;
  /** The part of `bytes` that is JSON: messages and the manifest. */
  jsonBytes: number;
  texts: string[];
}

/** Opens each route of a built app as a first visit would. */
export async function visitRoutes(
  browser: Browser,
  app: string,
  routes: Route[],
): Promise<Visit[]> {
  const server = createServer(async ({ url = '' }, response) => {
    const file = extname(url) ? url : 'index.html';
    const content = await readFile(join(app, 'dist', file)).catch(() => undefined);
    response.writeHead(content ? 200 : 404, { 'content-type': TYPES[extname(file)] ?? '' });
    response.end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await browser.newPage();
  const sizes = new Map<string, number>();

  async function sizeOf(response: Response): Promise<number> {
    const url = response.url();
    if (!response.ok()) throw new Error(`${url} answered ${response.status()}.`);
    if (!sizes.has(url)) sizes.set(url, brotliCompressSync(await response.body()).length);
    return sizes.get(url)!;
  }

  try {
    // A file from the browser's cache is listed too.
    const responses: Promise<Response | null>[] = [];
    page.on('request', (request) => responses.push(request.response()));
    const visits: Visit[] = [];
    for (const { name } of routes) {
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${name}`);
      await page.waitForSelector('main', { state: 'attached' });
      const texts = await page.locator('form > *').allTextContents();
      const visit = { bytes: 0, jsonBytes: 0, texts };
      for (const response of await Promise.all(responses.splice(0))) {
        if (!response) throw new Error(`A request of /${name} failed.`);
        const size = await sizeOf(response);
        visit.bytes += size;
        if (response.url().endsWith('.json')) visit.jsonBytes += size;
      }
      visits.push(visit);
    }
    return visits;
  } finally {
    await page.close();
    server.closeAllConnections();
    server.close();
  }
}
