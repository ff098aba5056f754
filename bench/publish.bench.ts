import { loadCatalog } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import { asFiles, CHUNKS, fillProject, withInstallation } from './support/installation.ts';
import { formatTime, median, milliseconds } from './support/measure.ts';
import { peakGoal, watchMemory } from './support/memory.ts';
import { timePublishFloor } from './support/publish-floor.ts';

const ROUNDS = 3;
const FIXES_PER_ROUND = 3;

export default async function publishBench(options: BenchOptions): Promise<Figure[]> {
  const files = asFiles(await loadCatalog(options));

  return withInstallation(async (installation) => {
    const { call, client, server } = installation;
    const peakMemory = watchMemory(server.pid);
    const times: Record<'first' | 'fix' | 'floor', number[]> = { first: [], fix: [], floor: [] };
    for (let round = 0; round < ROUNDS; round++) {
      const slug = `round-${round}`;
      const publish = () => call('POST', `/projects/${slug}/releases`, {});
      await fillProject(installation, slug, files);
      times.first.push(await milliseconds(publish));
      for (let fix = 0; fix < FIXES_PER_ROUND; fix++) {
        await call('PUT', `/projects/${slug}/keys/a/translations/de`, { text: `Fix ${fix}` });
        times.fix.push(await milliseconds(publish));
      }
      times.floor.push(await timePublishFloor(client, slug));
    }

    const [first, fix, floor] = [median(times.first), median(times.fix), median(times.floor)];
    return [
      {
        name: `First publish with ${CHUNKS} chunks, against its floor`,
        value: first / floor,
        unit: '×',
        detail: `${formatTime(first)}; ${formatTime(floor)} to read, compile, hash, compress and write`,
        atMost: 2,
      },
      {
        name: 'Publishing one changed message, against the first',
        value: fix / first,
        unit: '×',
        detail: formatTime(fix),
        atMost: 0.05,
      },
      {
        name: 'Peak memory of the server and its worker',
        value: peakMemory(),
        unit: 'MB',
        atMost: peakGoal(options),
      },
    ];
  });
}
