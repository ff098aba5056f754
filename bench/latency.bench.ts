import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { generateCatalog, loadCatalog } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import {
  asFiles,
  bundleUrl,
  createProject,
  fillProject,
  type Installation,
  registerBuild,
  withInstallation,
} from './support/installation.ts';
import { formatTime, percentile } from './support/measure.ts';

type Samples = Record<'bundle' | 'save', number[]>;

const WARM_UP_MS = 3000;
const IDLE_MS = 10_000;

export default async function latencyBench(options: BenchOptions): Promise<Figure[]> {
  const files = asFiles(await loadCatalog(options));

  return withInstallation(async (installation) => {
    const { call } = installation;
    const live = await fillProject(installation, 'live', asFiles(generateCatalog(1000)));
    await call('POST', '/projects/live/releases', {});
    const bundle = await bundleUrl(live);
    const probe = (slug: string, work: () => Promise<unknown>) =>
      probeDuring(installation, { bundle, slug }, work);

    await probe('live', () => sleep(WARM_UP_MS));
    const idle = await probe('live', () => sleep(IDLE_MS));
    await createProject(installation, 'large');
    const importing = await probe('live', () => call('POST', '/projects/large/imports', files));
    await registerBuild(installation, 'large');
    const publishing = await probe('large', () => call('POST', '/projects/large/releases', {}));

    return (['bundle', 'save'] as const).flatMap((kind) => [
      figure(`A ${kind} during an import`, importing[kind], idle[kind]),
      figure(`A ${kind} during a publish`, publishing[kind], idle[kind]),
    ]);
  });
}

/** The probe has a thread of its own, so that sending the files does not count as waiting. */
async function probeDuring(
  { server }: Installation,
  { bundle, slug }: { bundle: string; slug: string },
  work: () => Promise<unknown>,
): Promise<Samples> {
  const save = `${server.url}/api/v1/projects/${slug}/keys/a/translations/de`;
  const probe = new Worker(new URL('support/latency-probe.js', import.meta.url), {
    workerData: { bundle, save, token: server.token },
    execArgv: [],
  });
  try {
    await once(probe, 'message');
    const samples = once(probe, 'message');
    await Promise.race([work(), samples]);
    probe.postMessage('stop');
    return (await samples)[0];
  } finally {
    await probe.terminate();
  }
}

function figure(name: string, busy: number[], idle: number[]): Figure {
  const [slow, usual] = [percentile(busy, 0.99), percentile(idle, 0.99)];
  return {
    name: `${name}, 99th percentile against idle`,
    value: slow / usual,
    unit: '×',
    detail: `${formatTime(slow)} of ${busy.length} requests; ${formatTime(usual)} idle`,
    atMost: 5,
  };
}
