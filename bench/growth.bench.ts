import { setTimeout as sleep } from 'node:timers/promises';
import { generateCatalog, USUAL_KEYS } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import { asFiles, createProject, registerBuild, withInstallation } from './support/installation.ts';
import { formatTime, milliseconds } from './support/measure.ts';
import { treeMegabytes, watchMemory } from './support/memory.ts';

const STEPS = ['First import', 'First publish', 'Publishing one changed message'] as const;
/** Long enough for the worker to end and for unused connections to close. */
const REST_MS = 45_000;

interface Run {
  times: number[];
  peak: number;
  idle: number;
}

export default async function growthBench({ scale }: BenchOptions): Promise<Figure[]> {
  const keys = Math.round(USUAL_KEYS * scale);
  const usual = await run(keys);
  const large = await run(keys * 10);

  return [
    ...STEPS.map((step, index) => ({
      name: `${step}, with ten times the keys`,
      value: large.times[index]! / usual.times[index]!,
      unit: '×',
      detail: `${formatTime(large.times[index]!)} against ${formatTime(usual.times[index]!)}`,
      atMost: 12,
    })),
    { name: 'Peak memory with ten times the keys', value: large.peak, unit: 'MB', atMost: 1000 },
    {
      name: 'Idle afterwards with Postgres, usual size',
      value: usual.idle,
      unit: 'MB',
      atMost: 200,
    },
    {
      name: 'Idle afterwards with Postgres, ten times',
      value: large.idle,
      unit: 'MB',
      atMost: 200,
    },
  ];
}

function run(keys: number): Promise<Run> {
  const files = asFiles(generateCatalog(keys));
  return withInstallation(async (installation) => {
    const { call, server } = installation;
    const peakMemory = watchMemory(server.pid);
    const publish = () => call('POST', '/projects/app/releases', {});

    await createProject(installation, 'app');
    const importing = await milliseconds(() => call('POST', '/projects/app/imports', files));
    await registerBuild(installation, 'app');
    const publishing = await milliseconds(publish);
    await call('PUT', '/projects/app/keys/a/translations/de', { text: 'A fix' });
    const fixing = await milliseconds(publish);

    const peak = peakMemory();
    await sleep(REST_MS);
    return { times: [importing, publishing, fixing], peak, idle: treeMegabytes(server.pid) };
  });
}
