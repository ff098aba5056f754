import { fork } from 'node:child_process';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterFile } from '../server/testing/cleanup.ts';
import { startNginx } from '../server/testing/nginx.ts';
import { loadCatalog } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import { asFiles, bundleUrl, fillProject, withInstallation } from './support/installation.ts';
import { median } from './support/measure.ts';
import { requestRate } from './support/request-rate.ts';

/** Many short turns, so that a change in the machine's speed hits all three alike. */
const ROUNDS = 30;
const SECONDS = 0.5;

export default async function servingBench(options: BenchOptions): Promise<Figure[]> {
  const catalog = await loadCatalog(options);
  const files = asFiles(new Map([...catalog].filter(([locale]) => ['en', 'de'].includes(locale))));

  return withInstallation(async (installation) => {
    const build = await fillProject(installation, 'app', files);
    await installation.call('POST', '/projects/app/releases', {});
    const origin = await bundleUrl(build);
    const { pathname } = new URL(origin);
    const urls = {
      origin,
      bare: (await startBareServer(origin)) + pathname,
      nginx: (await startNginx([installation.server.url])) + pathname,
    };

    const rates = { origin: [] as number[], bare: [] as number[], nginx: [] as number[] };
    for (let round = 0; round < ROUNDS; round++) {
      for (const server of ['origin', 'bare', 'nginx'] as const) {
        rates[server].push(await requestRate(urls[server], SECONDS));
      }
    }

    const againstBare = (rate: number[]) =>
      median(rate.map((value, round) => value / rates.bare[round]!));
    const perSecond = (rate: number[]) =>
      `${Math.round(median(rate)).toLocaleString('en')} a second`;
    return [
      {
        name: 'Serving a bundle, against bare node:http',
        value: againstBare(rates.origin),
        unit: '×',
        detail: `${perSecond(rates.origin)}; ${perSecond(rates.bare)}`,
        atLeast: 0.8,
      },
      {
        name: 'The same from the nginx cache, one worker',
        value: againstBare(rates.nginx),
        unit: '×',
        detail: perSecond(rates.nginx),
      },
    ];
  });
}

/** A server that answers with the very bytes that this URL gives, headers included. */
async function startBareServer(url: string): Promise<string> {
  const request = get(url, { headers: { 'accept-encoding': 'br' } });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  const addedByNode = ['date', 'connection', 'keep-alive'];
  const headers = Object.entries(response.headers).filter(([name]) => !addedByNode.includes(name));

  const child = fork(new URL('support/bare-server.js', import.meta.url), {
    execArgv: [],
    serialization: 'advanced',
  });
  afterFile(async () => child.disconnect());
  child.send({ headers: Object.fromEntries(headers), body: await buffer(response) });
  const [port] = await once(child, 'message');
  return `http://127.0.0.1:${port}`;
}
