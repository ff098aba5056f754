import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { temporaryFolder } from '../server/testing/cleanup.ts';
import { loadCatalog } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import { withInstallation } from './support/installation.ts';
import { formatTime } from './support/measure.ts';
import { roundTrip } from './support/round-trip.ts';

/** Here `--corpus` may be any folder in which `localoom init` finds locale files. */
export default function syncBench(options: BenchOptions): Promise<Figure[]> {
  return withInstallation(async (installation) => {
    const trip = await roundTrip(installation, options.corpus ?? (await generate(options)), 'trip');
    const faults = (name: string, paths: string[]): Figure => {
      return {
        name,
        value: paths.length,
        unit: `of ${trip.files}`,
        detail: paths.join(', '),
        atMost: 0,
      };
    };
    return [
      {
        name: 'A push with nothing new, against the first',
        value: trip.idlePush / trip.firstPush,
        unit: '×',
        detail: `${formatTime(trip.idlePush)} and ${formatTime(trip.firstPush)}, each with the start of Node`,
        atMost: 0.2,
      },
      faults('Files that a pull changes after a push', trip.changedByPull),
      faults('Files in which an edit changes other lines', trip.changedBeyondEdit),
      faults('Files that differ when pulled into an empty folder', trip.differentFromScratch),
    ];
  });
}

async function generate(options: BenchOptions): Promise<string> {
  const folder = await temporaryFolder();
  for (const [locale, texts] of await loadCatalog(options)) {
    await writeFile(join(folder, `${locale}.json`), JSON.stringify(texts, null, 2));
  }
  return folder;
}
